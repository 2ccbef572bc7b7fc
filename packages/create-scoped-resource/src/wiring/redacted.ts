import { posix } from 'node:path'
import type { Node } from '@babel/types'
import { addObjectProperty } from '../edit/add-object-property.js'
import { findObjects } from '../edit/find-object.js'
import type { Edit } from '../edit/in-turn.js'
import { removeMember } from '../edit/remove.js'
import type { Paths } from '../project/paths.js'
import { formatLike } from '../render/format-code.js'
import { dataCode, propertyKey } from '../render/literal.js'
import { keyOf } from '../syntax/nodes.js'
import { parseSource } from '../syntax/parse-source.js'
import { type Work, writeTemplate } from './write-template.js'

function redactedFile({ tables }: Paths): string {
  return posix.join(posix.dirname(tables), 'redacted.ts')
}

/** Returns the file that exports `redacted`, the columns that an export leaves out. */
export async function addRedactedFile(work: Work): Promise<string> {
  const { paths } = work.project
  const file = redactedFile(paths)
  if (work.plan.read(file) === undefined) {
    await writeTemplate(work, file, 'resource/redacted.ts', { tables: paths.tables })
  }
  return file
}

/** Lists a table's redacted columns. Those that are listed stay, unless they are `former`. */
export async function recordRedacted(
  work: Work,
  table: string,
  columns: readonly string[],
  former: readonly string[] = [],
): Promise<void> {
  const items = itemsOf(entryOf(work, table))
  const listed = items.flatMap((item) => (item?.type === 'StringLiteral' ? item.value : []))
  // An entry that holds code, such as a spread, is the user's to change.
  const isWrittenOut = listed.length === items.length
  const kept = listed.filter((name) => columns.includes(name) || !former.includes(name))
  const names = [...new Set([...kept, ...columns])]
  if (names.join() === listed.join()) return
  if (names.length === 0 && isWrittenOut) return forgetRedacted(work, table)
  // An adopted app types its tables elsewhere.
  const tables = work.plan.read(work.project.paths.tables) ?? ''
  if (!/^export (interface|type) Database\b/m.test(tables)) return
  await addRedactedFile(work)
  const code = dataCode(names)
  await editList(
    work,
    (source) => addObjectProperty(source, ['redacted'], table, code, { replace: isWrittenOut }),
    `// In 'redacted':\n${propertyKey(table)}: ${code},`,
  )
}

export async function forgetRedacted(work: Work, table: string): Promise<void> {
  if (!entryOf(work, table)) return
  await editList(
    work,
    (source) => removeMember(source, { object: 'redacted' }, table),
    `Remove '${table}'.`,
  )
}

async function editList({ project, plan }: Work, edit: Edit, byHand: string): Promise<void> {
  const file = redactedFile(project.paths)
  const source = plan.read(file) ?? ''
  const edited = edit(source)
  const text = edited && (await formatLike(source, edited))
  plan.edit(file, () => text, byHand)
}

function entryOf({ project, plan }: Work, table: string): Node | undefined {
  const file = parseSource(plan.read(redactedFile(project.paths)) ?? '')
  const list = file && findObjects(file, ['redacted'])?.[0]
  return list?.properties.findLast((entry) => keyOf(entry) === table)
}

function itemsOf(entry: Node | undefined): (Node | null)[] {
  const value = entry?.type === 'ObjectProperty' ? entry.value : entry
  if (!value) return []
  return value.type === 'ArrayExpression' ? value.elements : [value]
}
