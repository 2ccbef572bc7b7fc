import { addImport } from '../edit/add-import.js'
import { addInterfaceMember } from '../edit/add-interface-member.js'
import { addObjectProperty } from '../edit/add-object-property.js'
import { type Edit, inTurn } from '../edit/in-turn.js'
import { importPath } from '../project/import-path.js'
import type { Paths } from '../project/paths.js'
import { literal } from '../render/literal.js'
import type { Work } from '../wiring/write-template.js'
import { filesOf } from './files.js'
import type { Names } from './names.js'

interface TypedTable {
  readonly table: string
  readonly tableType: string
  /** The file that exports that type. */
  readonly file: string
}

/** The edit that gives `Database` a table's type, and its import. */
function typeEdit(paths: Paths, { table, tableType, file }: TypedTable): [Edit, string] {
  const line = `import type { ${tableType} } from ${literal(importPath(paths.tables, file))}`
  const edit = inTurn(
    (source) => addImport(source, line),
    (source) => addInterfaceMember(source, 'Database', table, tableType),
  )
  return [edit, line]
}

/** Gives a new table its type and its owner. */
export function declareTable(
  { project: { paths }, plan }: Work,
  typed: TypedTable,
  owner: string,
): void {
  const { table, tableType } = typed
  const [addType, line] = typeEdit(paths, typed)
  plan.edit(
    paths.tables,
    inTurn(addType, (source) => addObjectProperty(source, ['tables'], table, literal(owner))),
    `${line}\n\n// In the interface of your tables:\n${table}: ${tableType}\n\n` +
      `// In the \`tables\` of scopeDatabase:\n${table}: ${literal(owner)},`,
  )
}

/** Gives a table that exists its type, unless the app types it itself. Returns whether it has. */
export function addTableType({ project: { paths }, plan }: Work, names: Names): boolean {
  const [edit, line] = typeEdit(paths, { ...names, file: filesOf(paths, names).schema })
  if (edit(plan.read(paths.tables) ?? '') === undefined) return false
  plan.edit(paths.tables, edit, line)
  return true
}
