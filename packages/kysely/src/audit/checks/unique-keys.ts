import { isTable } from '../../row-security/relation.js'
import { NEVER } from '../../rules/condition.js'
import { quoteIdentifier, quoteTable } from '../../rules/naming.js'
import type { Column, Index } from '../catalogue/facts.js'
import type { Relation } from '../catalogue/relations.js'
import type { Survey } from '../catalogue/survey.js'
import { type AuditFinding, finding, objectName } from '../finding.js'
import { mendOwners } from '../mends/owner-columns.js'
import { addReference, dropReference, scopedPairs } from '../mends/references.js'
import { attempt } from '../mends/statements.js'

const FRESH_VALUE = /\b(nextval|gen_random_uuid|uuidv[47]|uuid_generate_v[147]\w*)\(/

/** A definition up to the bracket that opens its keys. A quoted name may hold brackets too. */
const HEAD = /^(?:"[^"]*"|[^"(])*\(/

export function* checkUniqueKeys(survey: Survey): Iterable<AuditFinding> {
  for (const table of survey.relations.filter((it) => isTable(it.facts) && !holdsTenants(it))) {
    if (table.rule?.write === NEVER) continue
    if (table.owners.length === 0) yield* checkByRule(table)
    for (const index of table.facts.indexes) {
      const lacking = table.owners.map(({ column }) => column).filter((it) => !splits(index, it))
      if (!index.refuses || index.inherited || lacking.length === 0) continue
      if (isSurrogate(table, index)) continue

      const references = table.incoming.filter(({ key }) => key.targetIndex === index.oid)
      const kept = references.flatMap((reference) => {
        const pairs = scopedPairs(reference)
        return pairs ? [{ reference, pairs }] : []
      })
      const lost = references
        .filter((reference) => !scopedPairs(reference))
        .map(({ from, key }) => `${from.shown}.${objectName(key.name)}`)
      const object = `${table.shown}.${objectName(index.name)}`
      const tables = new Set([table, ...kept.map(({ reference }) => reference.from)])
      yield finding(
        'unscoped-unique-key',
        object,
        `${object} compares rows without regard to ${lacking.map((it) => objectName(it)).join(' and ')}, so one tenant can take a value from the others, and learn which they have. An ON CONFLICT that lists its columns must list the new ones.${lost.length > 0 ? ` The SQL drops ${lost.join(', ')}, which needs the key as it is.` : ''}`,
        [
          ...[...tables].flatMap((it) => mendOwners(survey, it)),
          ...references.map(dropReference),
          ...replaceKey(table, index, lacking),
          ...kept.map(({ reference, pairs }) => addReference(reference, pairs)),
        ],
      )
    }
  }
}

/** Without an owner column, a key must hold a column that says whose the row is. */
function* checkByRule(table: Relation): Iterable<AuditFinding> {
  const anchors = table.rule?.anchors ?? []
  for (const index of anchors.length > 0 ? table.facts.indexes : []) {
    if (!index.refuses || index.inherited || isSurrogate(table, index)) continue
    if (anchors.some((column) => splits(index, column))) continue
    const object = `${table.shown}.${objectName(index.name)}`
    yield finding(
      'unscoped-unique-key',
      object,
      `${object} compares rows without regard to ${anchors.map((it) => objectName(it)).join(' or ')}, so one tenant can take a value from the others, and learn which they have. Add that to the key.`,
      [],
    )
  }
}

/** Whether rows that differ in the column never conflict. */
function splits({ keys, operators }: Index, column: string): boolean {
  return keys.some((key, position) => key === column && (operators?.[position] ?? '=') === '=')
}

/** No tenant chooses such a value, so none can take it or ask about it. */
function isSurrogate(table: Relation, index: Index): boolean {
  const others = index.keys.filter((key) => !table.owners.some(({ column }) => column === key))
  if (index.constraint === 'p' && others.length === 1 && others[0] === 'id') return true
  return table.facts.columns.some((it) => splits(index, it.name) && isGenerated(it))
}

function isGenerated(column: Column | undefined): boolean {
  return column !== undefined && (column.identity || FRESH_VALUE.test(column.default ?? ''))
}

/** A scope's own table has one row for each. Its keys, such as a slug, are there to tell them apart. */
function holdsTenants(table: Relation): boolean {
  const [id, ...others] = table.facts.indexes.find((it) => it.constraint === 'p')?.keys ?? []
  if (!id || others.length > 0 || !table.owners.some(({ column }) => column === id)) return false
  return id === 'id' || isGenerated(table.column(id))
}

/** The key keeps its name, by which an app may know its errors. */
function replaceKey(table: Relation, index: Index, owners: readonly string[]): string[] {
  const definition = index.definition ?? ''
  const [head = ''] = HEAD.exec(definition) ?? []
  const name = quoteIdentifier(index.name)
  const suffix = index.constraint === 'x' ? ' with =' : ''
  const keys =
    owners.map((it) => `${quoteIdentifier(it)}${suffix}, `).join('') + definition.slice(head.length)
  if (index.constraint === null) {
    return [
      `drop index ${quoteTable({ schema: table.facts.schema, name: index.name })}`,
      `create unique index ${name} on ${table.quoted} using ${index.method} (${keys}`,
    ]
  }
  const replace = (start: string): string =>
    `alter table ${table.quoted} drop constraint ${name}, add constraint ${name} ${start}${keys}`
  if (index.constraint === 'p' && owners.some((it) => !table.column(it)?.required)) {
    return [attempt(replace(head), 'not_null_violation', replace('UNIQUE ('))]
  }
  // Hash and SP-GiST indexes take one column, and GiST has no equality of its own.
  const statement = replace(
    head.replace('USING hash', 'USING btree').replace('USING spgist', 'USING gist'),
  )
  return [
    ...(index.method.endsWith('gist') ? ['create extension if not exists btree_gist'] : []),
    statement,
  ]
}
