import { isTable } from '../../row-security/relation.js'
import { NEVER } from '../../rules/condition.js'
import { objectName, quoteIdentifier, quoteTable } from '../../rules/naming.js'
import type { Column, Index } from '../../survey/facts.js'
import type { Relation } from '../../survey/relations.js'
import type { Survey } from '../../survey/survey.js'
import { type AuditFinding, choice, finding } from '../finding.js'
import { isUnsettled, mendOwners } from '../mends/owner-columns.js'
import { addReference, dropReference, scopedPairs } from '../mends/references.js'
import { createIndex, indexName } from '../mends/statements.js'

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
      const unsettled = [...tables].find((it) => isUnsettled(survey, it))
      const { build, swap } = replaceKey(survey, table, index, lacking)
      const steps = [
        [...tables].flatMap((it) => mendOwners(survey, it)),
        ...build.map((it) => [it]),
        [
          ...references.map(dropReference),
          ...swap,
          ...kept.map(({ reference, pairs }) => addReference(reference, pairs)),
        ],
      ]
      const message = [
        explain(object, index, lacking.map((it) => objectName(it)).join(' and ')),
        ...lost.map((it) => `${it} is then dropped, since it needs the key as it is.`),
        ...(build.length === 0 ? ['Postgres blocks writes while it builds this kind of key.'] : []),
        ...(unsettled
          ? [`For the steps, first settle the owner column of ${unsettled.shown}.`]
          : []),
      ]
      yield choice('unscoped-unique-key', object, message.join(' '), unsettled ? [] : steps)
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
    const lacking = anchors.map((it) => objectName(it)).join(' or ')
    yield finding('unscoped-unique-key', object, explain(object, index, lacking), [])
  }
}

function explain(object: string, { keys }: Index, lacking: string): string {
  const target = keys.map((it) => (it === null ? '…' : objectName(it))).join(', ')
  return `${object} compares rows without regard to ${lacking}, so one tenant can take a value from the others, and learn which they have. If that is meant, as for a token or a domain, accept this. If you put ${lacking} in the key instead, two tenants can then have the same value; ON CONFLICT (${target}) fails with 42P10 until it lists that too.`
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

/** The key keeps its name, by which an app may know its errors. `build` blocks no write. */
function replaceKey(
  survey: Survey,
  table: Relation,
  index: Index,
  owners: readonly string[],
): { build: string[]; swap: string[] } {
  const { method, constraint } = index
  const definition = index.definition ?? ''
  const name = quoteIdentifier(index.name)
  const alter = `alter table ${table.quoted} drop constraint ${name}, add constraint ${name}`
  const first = (suffix: string): string =>
    owners.map((it) => `${quoteIdentifier(it)}${suffix}, `).join('')
  if (constraint === 'x' || (constraint && table.facts.kind === 'p')) {
    const [head = ''] = HEAD.exec(definition) ?? []
    // Hash and SP-GiST indexes take one column, and GiST has no equality of its own.
    const start = head.replace('USING hash', 'USING btree').replace('USING spgist', 'USING gist')
    const extension = method.endsWith('gist') ? ['create extension if not exists btree_gist'] : []
    return {
      build: [],
      swap: [
        ...extension,
        `${alter} ${start}${first(constraint === 'x' ? ' with =' : '')}${definition.slice(head.length)}`,
      ],
    }
  }
  const next = indexName(survey, table.facts, [...owners, index.name], true)
  const inSchema = (it: string): string => quoteTable({ schema: table.facts.schema, name: it })
  const timing = /( DEFERRABLE)?( INITIALLY DEFERRED)?$/.exec(definition)?.[0]
  return {
    build: createIndex(survey, table, owners, {
      unique: true,
      name: next,
      // A build that was cancelled leaves an invalid index, which must not take the key's place.
      mayExist: false,
      body: `using ${method} (${first('')}${index.body?.slice(1)}`,
    }),
    swap: constraint
      ? [
          `${alter} ${constraint === 'p' ? 'primary key' : 'unique'} using index ${quoteIdentifier(next)}${timing}`,
        ]
      : [`drop index ${inSchema(index.name)}`, `alter index ${inSchema(next)} rename to ${name}`],
  }
}
