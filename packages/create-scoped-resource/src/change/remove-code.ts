import { posix } from 'node:path'
import { inTurn } from '../edit/in-turn.js'
import { removeExports, removeImports, removeMember } from '../edit/remove.js'
import { StillUsedError } from '../errors.js'
import { appSources } from '../project/app-sources.js'
import { importPath } from '../project/import-path.js'
import { declarationOf, declaredNames } from '../syntax/nodes.js'
import { parseSource } from '../syntax/parse-source.js'
import type { Work } from '../wiring/write-template.js'
import type { Rendering } from './rendering.js'

/** Removes generated files. One that was edited is a conflict. */
export function removeFiles({ plan }: Work, files: Rendering): void {
  for (const [file, text] of files) {
    const own = plan.read(file)
    if (own !== undefined) plan.remove(file, { losesEdits: own !== text })
  }
}

/** Takes a table out of the tables file, and a module out of its context's index. */
export function undeclare(
  { project, plan }: Work,
  table: { table: string; tableType: string },
): void {
  plan.edit(
    project.paths.tables,
    inTurn(
      (source) => removeMember(source, { type: 'Database', object: 'tables' }, table.table),
      (source) =>
        removeImports(source, ({ local }, isUsed) => !isUsed && local === table.tableType),
    ),
    `Remove '${table.table}' and ${table.tableType}.`,
  )
}

export function unexport({ plan }: Work, index: string, file: string): void {
  if (plan.read(index) === undefined) return
  const from = importPath(index, file)
  plan.edit(index, (source) => removeExports(source, from), `Remove the export of '${from}'.`)
  if (plan.read(index)?.trim() === '') plan.remove(index)
}

/** Refuses while the code that is left needs a removed file, its functions or a dropped table. */
export function refuseIfUsed(work: Work, name: string, tables: readonly string[]): void {
  const { project, plan } = work
  const removed = plan
    .changes()
    .filter(({ after }) => after === undefined)
    .map(({ path, before }) => ({
      path,
      index: posix.join(posix.dirname(path), 'index.ts'),
      functions: (parseSource(String(before))?.program.body ?? [])
        .filter(
          (node) =>
            node !== declarationOf(node) && declarationOf(node).type === 'FunctionDeclaration',
        )
        .flatMap(declaredNames),
    }))
  const sources = appSources(project.root, { tests: true })
  const users = sources.filter(({ file }) => {
    const text = plan.read(file) ?? ''
    const imports = (other: string): boolean =>
      ["'", '"'].some((quote) => text.includes(quote + importPath(file, other) + quote))
    const words = new Set(text.split(/\W+/))
    return removed.some(
      ({ path, index, functions }) =>
        imports(path) || (imports(index) && functions.some((it) => words.has(it))),
    )
  })
  const uses = [
    ...users.map(({ file }) => `${file} uses its code`),
    ...sources.flatMap(({ file }) =>
      tables
        .filter((table) => usesTable(work, file, table))
        .map((table) => `${file} uses the table ${table}`),
    ),
  ]
  if (uses.length > 0) throw new StillUsedError(name, uses, 'Change that code first.')
}

/** In a query, or in a rule that goes through it. A migration's use of it is past. */
function usesTable({ project: { paths }, plan }: Work, file: string, table: string): boolean {
  if (file.startsWith(`${paths.migrations}/`)) return false
  const use =
    file === paths.tables
      ? `:\\s*['"]${table}\\.\\w+['"]`
      : `\\.(?:selectFrom|insertInto|updateTable|deleteFrom|mergeInto|\\w+Join)\\(\\s*['"]${table}['" ]`
  return new RegExp(use).test(plan.read(file) ?? '')
}
