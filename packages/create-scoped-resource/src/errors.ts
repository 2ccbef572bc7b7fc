/** A failure that the user can mend. It is printed without a stack. */
export class GeneratorError extends Error {
  readonly code: string
  /** 2 when the command line is at fault, otherwise 1. */
  readonly exitCode: 1 | 2

  constructor(code: string, message: string, exitCode: 1 | 2 = 1) {
    super(message)
    this.code = code
    this.exitCode = exitCode
  }
}

/** Any fault in the command line. The message says what is wrong, then how to mend it. */
export class UsageError extends GeneratorError {
  constructor(message: string) {
    super('FST_SCOPES_GEN_USAGE', message, 2)
  }
}

export class CancelledError extends GeneratorError {
  constructor() {
    super('FST_SCOPES_GEN_CANCELLED', 'Cancelled. Nothing was written.')
  }
}

export class NoProjectError extends GeneratorError {
  constructor(folder: string) {
    super(
      'FST_SCOPES_GEN_NO_PROJECT',
      `There is no scopes.config.ts with a package.json in ${folder} or above it. Run this ` +
        "inside an app that has both, run 'adopt' in one of your own, or make an app: pnpm create scoped-resource new my-app",
    )
  }
}

export class ProjectFileError extends GeneratorError {
  constructor(file: string, problem: string) {
    super('FST_SCOPES_GEN_PROJECT_FILE', `Cannot use ${file}: ${problem}`)
  }
}

export class TemplateError extends GeneratorError {
  constructor(template: string, problem: string) {
    super('FST_SCOPES_GEN_TEMPLATE', `Mend the template ${template}: ${problem}`)
  }
}

export class ConflictError extends GeneratorError {
  constructor(files: readonly string[], remedies: readonly string[]) {
    super(
      'FST_SCOPES_GEN_CONFLICT',
      `Nothing was written, because these files exist with other contents:\n${list(files)}\n` +
        remedies.map((remedy) => `${remedy}\n`).join('') +
        'See the differences with --dry-run --force, or give up those contents with --force.',
    )
  }
}

export class WriteError extends GeneratorError {
  constructor(file: string, reason: string, unrestored: readonly string[]) {
    const state =
      unrestored.length === 0
        ? 'Nothing was changed.'
        : `These could not be put back as they were:\n${list(unrestored)}\n`
    super(
      'FST_SCOPES_GEN_WRITE',
      `Cannot write ${file}: ${reason}. ${state} Mend that and run the command again.`,
    )
  }
}

export function messageOf(error: unknown): string {
  // Not `instanceof`: what a config or template throws may be anything.
  return typeof error === 'object' && error !== null && 'message' in error
    ? String(error.message)
    : String(error)
}

function list(files: readonly string[]): string {
  return files.map((file) => `  ${file}`).join('\n')
}

export class MissingScopeOptionError extends GeneratorError {
  constructor(scope: string, configFile: string, options: readonly string[]) {
    super(
      'FST_SCOPES_GEN_SCOPE_OPTION',
      `The scope '${scope}' lacks options that this command needs. Set them in ${configFile}:\n${list(options)}`,
    )
  }
}

export class TableTakenError extends GeneratorError {
  constructor(table: string, file: string, remedy: string) {
    super('FST_SCOPES_GEN_TABLE_TAKEN', `${file} already has the table '${table}'. ${remedy}`)
  }
}

export class LibFileTakenError extends GeneratorError {
  constructor(file: string, missing: string) {
    super(
      'FST_SCOPES_GEN_LIB_TAKEN',
      `Pages need ${file}, but that file has no ${missing}. Move it away, or choose another folder under paths in the config.`,
    )
  }
}

export class InstallError extends GeneratorError {
  constructor(problem: string, remedy: string) {
    super('FST_SCOPES_GEN_INSTALL', `The app is written, but ${problem}. ${remedy}`)
  }
}

export class DatabaseError extends GeneratorError {
  constructor(message: string) {
    super('FST_SCOPES_GEN_DATABASE', message)
  }
}

export class TableShapeError extends GeneratorError {
  constructor(table: string, problem: string) {
    super('FST_SCOPES_GEN_TABLE_SHAPE', `Cannot make a resource of '${table}'. ${problem}`)
  }
}

export class UnmergedError extends GeneratorError {
  constructor(files: readonly string[]) {
    super(
      'FST_SCOPES_GEN_UNMERGED',
      `Nothing was written, because your edits to these files meet the change:\n${list(files)}\n` +
        'With --force, the other files are written, and the change to each of these is printed for you to make.',
    )
  }
}

export class StillUsedError extends GeneratorError {
  constructor(name: string, uses: readonly string[], remedy: string) {
    super('FST_SCOPES_GEN_STILL_USED', `${name} is still in use:\n${list(uses)}\n${remedy}`)
  }
}

export class NoAccountsError extends GeneratorError {
  constructor(remedy: string) {
    super(
      'FST_SCOPES_GEN_NO_ACCOUNTS',
      `Organizations build on the 'user' scope that the command 'auth' writes. ${remedy}`,
    )
  }
}
