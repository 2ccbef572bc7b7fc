import { addImport } from '../edit/add-import.js'
import { addInterfaceMember } from '../edit/add-interface-member.js'
import { type Edit, inTurn } from '../edit/in-turn.js'
import { importPath } from '../project/import-path.js'
import type { Paths } from '../project/paths.js'
import { literal } from '../render/literal.js'
import type { Work } from '../wiring/write-template.js'
import { filesOf } from './files.js'
import type { Names } from './names.js'

/** The edit that gives `Database` the schema file's type for a table, and its import. */
export function tableTypeEdit(paths: Paths, names: Names): [Edit, string] {
  const from = literal(importPath(paths.tables, filesOf(paths, names).schema))
  const line = `import type { ${names.tableType} } from ${from}`
  const edit = inTurn(
    (source) => addImport(source, line),
    (source) => addInterfaceMember(source, 'Database', names.table, names.tableType),
  )
  return [edit, line]
}

/** Makes that edit, unless the app types the table itself. Returns whether it has. */
export function addTableType({ project: { paths }, plan }: Work, names: Names): boolean {
  const [edit, line] = tableTypeEdit(paths, names)
  if (edit(plan.read(paths.tables) ?? '') === undefined) return false
  plan.edit(paths.tables, edit, line)
  return true
}
