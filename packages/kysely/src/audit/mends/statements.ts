import { createHash } from 'node:crypto'
import { quoteIdentifier } from '../../rules/naming.js'
import type { Relation } from '../../survey/relations.js'
import type { Survey } from '../../survey/survey.js'
import { type AuditFinding, choice, finding } from '../finding.js'

const NAME_BYTES = 63

export function quoteAll(names: readonly string[]): string {
  return names.map(quoteIdentifier).join(', ')
}

export function quoteRoles(roles: readonly (string | null)[]): string {
  return [...new Set(roles)].map((it) => (it === null ? 'public' : quoteIdentifier(it))).join(', ')
}

/** Runs `fallback` if existing rows make `statement` fail. */
export function attempt(statement: string, condition: string, fallback: string): string {
  return `begin ${statement};\n  exception when ${condition} then ${fallback};\n  end`
}

/**
 * The steps that build an index while writes go on. Postgres does that for one partition at a time,
 * and then takes their indexes for the parent's. `body` stands in place of the columns.
 */
export function createIndex(
  survey: Survey,
  table: Relation,
  columns: readonly string[],
  {
    unique = false,
    mayExist = true,
    body = `(${quoteAll(columns)})`,
    name = indexName(survey, table.facts, columns, unique),
  } = {},
): string[] {
  const isSplit = table.facts.kind === 'p'
  const stored = isSplit ? table.children.filter(({ facts }) => facts.kind !== 'f') : []
  const parts = stored.flatMap((child) =>
    createIndex(survey, child, columns, {
      unique,
      mayExist,
      body,
      name: indexName(survey, child.facts, [...columns, name], unique),
    }),
  )
  const create = `create ${unique ? 'unique ' : ''}index ${isSplit ? '' : 'concurrently '}${mayExist ? 'if not exists ' : ''}`
  return [...parts, `${create}${quoteIdentifier(name)} on ${table.quoted} ${body}`]
}

/** A finding that an index mends. */
export function indexFinding(
  kind: AuditFinding['kind'],
  object: string,
  message: string,
  steps: readonly string[],
): AuditFinding {
  return steps.length === 1
    ? finding(kind, object, message, steps)
    : choice(
        kind,
        object,
        message,
        steps.map((it) => [it]),
      )
}

/** Two findings may ask for one index, so it has a name that both arrive at. */
export function indexName(
  survey: Survey,
  table: { readonly schema: string; readonly name: string },
  columns: readonly string[],
  isUnique: boolean,
): string {
  const stem = [table.name, ...columns, isUnique ? 'key' : 'idx'].join('_')
  // Other tables and columns can be joined to the same stem.
  const hash = createHash('sha256').update([table.name, ...columns].join('\0'))
  const letters = [...stem]
  while (Buffer.byteLength(letters.join('')) > NAME_BYTES - 10) letters.pop()
  const unique = `${letters.join('')}_${hash.digest('hex').slice(0, 6)}`
  let name = unique
  for (let n = 1; survey.isTaken(table.schema, name); n++) name = unique + n
  return name
}
