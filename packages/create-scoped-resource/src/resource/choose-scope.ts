import { MissingScopeOptionError, UsageError } from '../errors.js'
import type { CommandInput } from '../input/command.js'
import { suggest } from '../input/suggest.js'
import type { Project } from '../project/load-project.js'
import type { ProjectScope } from '../project/project-scope.js'
import type { Work } from '../wiring/write-template.js'
import type { Files } from './files.js'

type Option = 'schemaKey' | 'schemaType' | 'schemaTable' | 'testDataFixture' | 'testLoginHelper'

const EXAMPLES: Record<Option, string> = {
  schemaKey: "the owner column, such as 'user_id'",
  schemaType: "'uuid', 'bigint', 'integer' or 'text'",
  schemaTable: 'the table that the owner column references, or null',
  testDataFixture: 'the file that exports its fixture',
  testLoginHelper: "the name of that file's function that logs a client in",
}

const NO_SCOPE = '--no-scope'

/** Undefined stands for `--no-scope`, which is never assumed. */
export async function chooseScope(
  { scopes, configFile }: Project,
  { flags, ask }: CommandInput,
): Promise<ProjectScope | undefined> {
  if (flags['no-scope']) {
    if (flags.scope === undefined) return undefined
    throw new UsageError('--scope and --no-scope contradict each other. Keep one.')
  }
  const names = scopes.map(({ name }) => name)
  const define = "Define one with the command 'auth' or 'scope session'"
  const wanted =
    flags.scope ??
    scopes.find((scope) => scope.default)?.name ??
    (await ask({
      prompt: 'Scope',
      choices: [...names, NO_SCOPE],
      missing:
        `${configFile} has no default scope. ` +
        `${names.length > 0 ? `Pass --scope with one of ${names.join(', ')}` : define}, ` +
        'or pass --no-scope for rows that belong to nobody.',
    }))
  if (wanted === NO_SCOPE) return undefined
  const scope = scopes.find(({ name }) => name === wanted)
  if (scope) return scope
  const remedy = names.length > 0 ? suggest(String(wanted), names) : `${define}.`
  throw new UsageError(`${configFile} has no scope '${wanted}'. ${remedy}`)
}

export function requireOptions(project: Project, scope: ProjectScope, options: Option[]): void {
  const missing = options.filter((option) => scope[option] === undefined)
  if (missing.length === 0) return
  const lines = missing.map((option) => `${option}: ${EXAMPLES[option]}`)
  throw new MissingScopeOptionError(scope.name, project.configFile, lines)
}

/** An app without the support that generated tests import gets none, and needs no such option. */
export function requireTestOption(
  { project, plan }: Work,
  { scope, files }: { readonly scope: ProjectScope | undefined; readonly files: Files },
  option: Option,
): void {
  if (scope && plan.read(files.testDatabase) !== undefined) requireOptions(project, scope, [option])
}

/** Says who may write rows that belong to no scope. */
export function checkWriter(
  work: Work,
  {
    scope,
    writer,
    isPublic,
    files,
  }: Readonly<{
    scope: unknown
    writer: ProjectScope | undefined
    isPublic: boolean
    files: Files
  }>,
): void {
  if (scope) return
  requireTestOption(work, { scope: writer, files }, 'testLoginHelper')
  work.plan.notes.push(
    writer
      ? `Anyone may read these rows. Writing them needs the scope '${writer.name}', unless you pass --public.`
      : isPublic
        ? 'Anyone may read and write these rows.'
        : 'Anyone may read these rows. No route writes them, since there is no default scope to ask for. --public lets anyone.',
  )
}
