import {
  CompiledQuery,
  type Kysely,
  type OperationNode,
  RawNode,
  TableNode,
  ValueNode,
} from 'kysely'
import { DatabaseOptionError } from '../errors.js'
import type { Declared } from '../handle/declared.js'
import { isTable } from '../row-security/relation.js'
import { runOn } from '../row-security/scoped-role.js'
import { bind, ownersIn } from '../rules/bind.js'
import { all, any, type Condition, isGroup, NEVER } from '../rules/condition.js'
import { aliased, filtersFor, type Terms, together } from '../rules/filter.js'
import { quoteLiteral, quoteTable, tableNode } from '../rules/naming.js'
import { ScopeIds } from '../rules/scope-ids.js'
import { type DeclaredTable, linkedTables } from '../rules/table-rule.js'
import { readFacts } from '../survey/read-facts.js'
import { linkRelations, type Relation } from '../survey/relations.js'

/** The rows of one table that a scope owns. */
export interface Holding {
  readonly relation: Relation
  readonly table: DeclaredTable
  /** As the `tables` option has it. */
  readonly name: string
  /** True for such a row under this alias. */
  owns(alias: string): OperationNode
}

/** The id of one scope, and no other. */
export function idOf({ scopes }: Declared, name: string, scope: object): ScopeIds {
  const definition = Object.hasOwn(scopes, name) ? scopes[name] : undefined
  if (!definition) {
    throw new DatabaseOptionError(
      `There is no scope "${name}". Use one of: ${Object.keys(scopes).join(', ')}.`,
    )
  }
  const ids = new ScopeIds(scope, new Map([[name, definition.accessPath]]))
  ids.require(name, '*')
  return ids
}

/** The tables in which this id alone owns rows, parents first. */
export async function findHoldings(
  { kysely, catalogue, schemas }: Declared,
  ids: ScopeIds,
): Promise<Holding[]> {
  const { relations } = await readFacts(kysely, [])
  const holdings = linkRelations(relations, catalogue, schemas).flatMap((relation): Holding[] => {
    const { declared: table, facts } = relation
    if (!table || !isTable(facts) || relation.all('parents').some(({ isOpen }) => isOpen)) return []
    const condition = byIdAlone(bind(table.write, [ids]))
    if (condition === NEVER) return []
    const owns = (alias: string): OperationNode =>
      together(filtersFor(condition, { table, qualifier: TableNode.create(alias) }, plainTerms()))
    return [{ relation, table, name: catalogue.keyOf(table), owns }]
  })
  await assertSeesAll(
    kysely,
    holdings
      .flatMap(({ relation, table }) => [relation.facts, ...linkedTables(table)])
      .map(quoteTable),
  )
  return parentsFirst(holdings)
}

/** A policy that binds the connection's own role would leave rows out without a word. */
export async function assertSeesAll(
  kysely: Kysely<unknown>,
  tables: readonly string[],
): Promise<void> {
  const [hidden] = await runOn(kysely)<{ name: string }>(
    CompiledQuery.raw(
      'select name from unnest($1::text[]) as name where row_security_active(to_regclass(name)) limit 1',
      [tables],
    ),
  )
  if (!hidden) return
  throw new DatabaseOptionError(
    `Row security hides rows of ${hidden.name} from this connection, so some could be missed. Connect as its owner or a role with BYPASSRLS, and do not FORCE its row security.`,
  )
}

/** Without the parts that match whoever asks, as a `where` alone does. */
function byIdAlone(condition: Condition): Condition {
  if (ownersIn(condition).length === 0) return NEVER
  if (condition.kind === 'link') {
    const far = byIdAlone(condition.condition)
    return far === NEVER ? NEVER : { ...condition, condition: far }
  }
  if (!isGroup(condition)) return condition
  const narrowed = any(condition.parts.map(byIdAlone))
  const needsId = condition.parts.some((part) => part.kind === 'owned')
  return condition.kind === 'any' ? narrowed : needsId ? condition : all([condition, narrowed])
}

function plainTerms(): Terms {
  let aliases = 0
  return {
    values: (leaf) =>
      leaf.kind === 'owned'
        ? (leaf.ids ?? []).map(ValueNode.create)
        : [RawNode.createWithSql(quoteLiteral(String(leaf.value)))],
    source: (link, alias) => ({ from: aliased(tableNode(link), alias), condition: link.condition }),
    alias: () => `fastify_scopes_${++aliases}`,
    collects: (_, isAlternative) => isAlternative,
  }
}

/** A circle is broken where a key may be null, if it can be. */
function parentsFirst(holdings: readonly Holding[]): Holding[] {
  const waiting = new Map(holdings.map((it) => [it.relation, it]))
  const isFree = ({ relation, table }: Holding, mayBeNull: boolean): boolean => {
    const keys = relation.outgoing.filter(
      ({ key }) => !mayBeNull || key.columns.every((it) => relation.column(it)?.required),
    )
    const linked = new Set(mayBeNull ? [] : linkedTables(table).map(({ name }) => name))
    const parents = [
      ...keys.map(({ to }) => to),
      ...[...waiting.keys()].filter(
        (it) => linked.has(it.facts.name) && !it.outgoing.some(({ to }) => to === relation),
      ),
    ]
    return parents.every((parent) => parent === relation || !waiting.has(parent))
  }
  const isInCircle = ({ relation }: Holding): boolean => {
    const reached = new Set(relation.outgoing.map(({ to }) => to).filter((to) => to !== relation))
    for (const it of reached) if (waiting.has(it)) for (const { to } of it.outgoing) reached.add(to)
    return reached.has(relation)
  }
  const ordered: Holding[] = []
  while (waiting.size > 0) {
    const left = [...waiting.values()]
    const free = left.filter((it) => isFree(it, false))
    const forced = (): Holding =>
      left.find((it) => isFree(it, true) && isInCircle(it)) ??
      left.find(isInCircle) ??
      (left[0] as Holding)
    for (const next of free.length > 0 ? free : [forced()]) {
      ordered.push(next)
      waiting.delete(next.relation)
    }
  }
  return ordered
}
