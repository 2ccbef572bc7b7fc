import { posix } from 'node:path'
import type { Plan } from '../plan/plan.js'

export type IdType = 'uuid' | 'bigint' | 'integer' | 'text'

export interface MigratedTable {
  /** The latest migration that creates it. */
  readonly file: string
  readonly idType: IdType | undefined
  /** Whether that migration or a later one seems to make these two columns a key. */
  hasKey(owner: string): boolean
}

const ID_TYPES: [IdType, RegExp][] = [
  ['uuid', /^uuid/i],
  ['bigint', /^(bigint|bigserial|int8|serial8)/i],
  ['integer', /^(integer|serial|int4?\b)/i],
  ['text', /^(text|varchar|char)/i],
]

const QUOTE = '[\'"`]'
const ANY_CREATION = /createTable\(|create table /i
const ID_COLUMN = /addColumn\(\s*['"`]id['"`],\s*(?:sql)?['"`](\w+)|[(,]\s*"?id"?\s+(\w+)/

/** The migrations after `first` that are named as `field` names those for this table. */
export function additionsTo(plan: Plan, table: string, first: string): string[] {
  const folder = posix.dirname(first)
  const named = new RegExp(`\\d[_-]add_\\w+_to_${table}\\.ts$`)
  return plan
    .list(folder)
    .map((name) => posix.join(folder, name))
    .filter((file) => file > first && named.test(file))
}

/** What the text of the migrations says of a table, in Kysely's builder or in SQL. */
export function migratedTable(
  plan: Plan,
  folder: string,
  table: string,
): MigratedTable | undefined {
  const creation = new RegExp(
    `createTable\\(\\s*${QUOTE}(?:public\\.)?${table}${QUOTE}|` +
      `create table (?:if not exists )?(?:public\\.)?"?${table}"?\\s*\\(`,
    'i',
  )
  const files = plan.list(folder).filter((name) => /\.([cm]?[jt]s|sql)$/.test(name))
  const sources = files.map((name) => plan.read(posix.join(folder, name)) ?? '')
  // What follows `down` undoes the migration.
  const ups = sources.map((source) => source.replace(/(?<=\bup\b.*)(function|const) down\b.*/s, ''))
  const index = ups.findLastIndex((source) => creation.test(source))
  const [file, source] = [files[index], ups[index]]
  if (file === undefined || source === undefined) return undefined
  if (ups.slice(index + 1).some((later) => later.includes(`dropTable('${table}')`)))
    return undefined

  const [definition = ''] = source.slice(source.search(creation) + 1).split(ANY_CREATION)
  const [, built, written] = ID_COLUMN.exec(definition) ?? []
  const mentions = ups.slice(index).filter((text) => text.includes(table))
  return {
    file: posix.join(folder, file),
    idType: ID_TYPES.find(([, spelling]) => spelling.test(built ?? written ?? ''))?.[0],
    hasKey: (owner) =>
      mentions
        .map((text) =>
          text
            .replace(/['"`\s]/g, '')
            .replaceAll('[', '(')
            .replace(/,?]/g, ')'),
        )
        .some((text) => text.includes(`(${owner},id)`) || text.includes(`(id,${owner})`)),
  }
}
