import { fileURLToPath } from 'node:url'
import t from 'tap'
import ts from 'typescript'

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url))

const options: ts.CompilerOptions = {
  strict: true,
  noUncheckedIndexedAccess: true,
  declaration: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
  types: [],
}

const host = ts.createCompilerHost(options)
const parse = host.getSourceFile
const parsed = new Map<string, ts.SourceFile | undefined>()
host.getSourceFile = (name, ...rest) => {
  if (!parsed.has(name)) parsed.set(name, parse(name, ...rest))
  return parsed.get(name)
}

/**
 * A line that ends in `// error: text` must fail with that text, and no other line may fail.
 * The files are checked in the given order, since a circular type shows only from some starts.
 */
function check(title: string, names: string[]) {
  t.test(title, async (t) => {
    const paths = names.map((name) => pathOf(`types/${name}.ts`))
    const program = ts.createProgram(paths, options, host)
    for (const path of paths) {
      const file = program.getSourceFile(path)
      if (!file) throw new Error(`${path} is missing`)
      const errors = new Map<number, string>()
      for (const { start = 0, messageText } of [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
        ...program.getDeclarationDiagnostics(file),
      ]) {
        const { line } = file.getLineAndCharacterOfPosition(start)
        errors.set(
          line,
          (errors.get(line) ?? '') + ts.flattenDiagnosticMessageText(messageText, ' '),
        )
      }
      file.text.split('\n').forEach((text, line) => {
        const expected = text.split('// error: ')[1]
        if (!expected) return
        t.ok(errors.get(line)?.includes(expected), text.trim(), { found: errors.get(line) })
        errors.delete(line)
      })
      t.same([...errors], [], 'every other line compiles')
    }
  })
}

check('types follow from the registered config', ['registered', 'scopes.config', 'accounts'])
check('the config is not circular when it is checked first', ['scopes.config', 'registered'])
check('the config is not circular when a module it imports is checked first', [
  'accounts',
  'scopes.config',
])
check('types are loose without a registered config, and definitions are checked', ['loose'])
check('a config may have paths, and no scopes', ['empty'])
check('a scope is what either of its resolvers returns', ['alone'])
check('resolvers may be inline, named or annotated', ['styles'])
