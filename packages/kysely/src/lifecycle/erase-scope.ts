import { CompiledQuery, IdentifierNode, type OperationNode, TableNode } from 'kysely'
import type { RunQuery } from '../dialect/settings.js'
import { CannotEraseError } from '../errors.js'
import type { Declared } from '../handle/declared.js'
import { runOn } from '../row-security/scoped-role.js'
import { columnOf, compile, text } from '../rules/filter.js'
import { tableNode } from '../rules/naming.js'
import type { Reference, Relation } from '../survey/relations.js'
import { assertSeesAll, findHoldings, type Holding, idOf } from './holdings.js'

const ATTEMPTS = 5
const SAVEPOINT = 'savepoint fastify_scopes_erase'

/** `declared` is that of a transaction. */
export async function eraseRows(
  declared: Declared,
  name: string,
  scope: object,
): Promise<Record<string, number>> {
  const holdings = await findHoldings(declared, idOf(declared, name, scope))
  if (holdings.length === 0) return {}
  await assertSeesAll(
    declared.kysely,
    holdings.flatMap(keysTo).map(({ from }) => from.quoted),
  )
  const run = runOn(declared.kysely)
  for (let attempt = 1; ; attempt++) {
    // From here on, nobody can give one of these rows away, or come to refer to it.
    const locked = await countAtOnce(
      run,
      holdings,
      (it) => text`select from ${rowsOf(it)} for update of own`,
    )
    await assertSelfContained(run, holdings)
    await run(CompiledQuery.raw(SAVEPOINT))
    const erased = await countAtOnce(
      run,
      holdings,
      (it) => text`delete from ${rowsOf(it)} returning 1`,
    )
    const surplus = (index: number): number => (erased[index] ?? 0) - (locked[index] ?? 0)
    const kept = holdings.find((_, index) => surplus(index) < 0)
    // A row that came after the lock has not been checked.
    const grown = holdings.find((it, index) => surplus(index) > 0 && keysTo(it).length > 0)
    if (!kept && !grown) {
      await run(CompiledQuery.raw(`release ${SAVEPOINT}`))
      return Object.fromEntries(holdings.map((it, index) => [it.name, erased[index] ?? 0]))
    }
    await run(CompiledQuery.raw(`rollback to ${SAVEPOINT}; release ${SAVEPOINT}`))
    if (kept) {
      throw new CannotEraseError(
        `${kept.relation.shown} kept rows that were to be deleted. Disable the trigger that keeps them, in the same db.transaction()`,
      )
    }
    if (attempt === ATTEMPTS) {
      throw new CannotEraseError(
        `rows keep being added to ${grown?.relation.shown}. Stop this scope's writes, and try again`,
      )
    }
  }
}

function rowsOf({ relation, owns }: Holding): OperationNode {
  return text`${tableNode(relation.facts)} as own where ${owns('own')}`
}

/** A key to a partitioned table is one to each of its partitions. */
function keysTo({ relation }: Holding): Reference[] {
  const above = relation.facts.isPartition ? relation.all('parents') : []
  return [relation, ...above, ...relation.all('children')].flatMap(({ incoming }) => incoming)
}

/** In one statement, each filter still sees its parents, and keys are checked when all rows are gone. */
async function countAtOnce(
  run: RunQuery,
  holdings: readonly Holding[],
  statementFor: (holding: Holding) => OperationNode,
): Promise<number[]> {
  const nameOf = (index: number): OperationNode =>
    IdentifierNode.create(`fastify_scopes_rows_${index}`)
  const parts = holdings.map((it, index) => text`${nameOf(index)} as (${statementFor(it)})`)
  const counts = holdings.map((_, index) => text`(select count(*) from ${nameOf(index)})`)
  const [row] = await run<{ counts: string }>(
    compile(text`with ${parts} select to_json(array[${counts}])::text as counts`),
  )
  return JSON.parse(row?.counts ?? '[]')
}

/** Throws if a row that is not the scope's refers to one that is. */
async function assertSelfContained(run: RunQuery, holdings: readonly Holding[]): Promise<void> {
  const byRelation = new Map(holdings.map((it) => [it.relation, it]))
  const holdingOf = (relation: Relation): Holding | undefined =>
    [relation, ...relation.all('parents')].map((it) => byRelation.get(it)).find(Boolean)
  const of = (alias: string, columns: readonly string[]): OperationNode[] =>
    columns.map((it) => columnOf(TableNode.create(alias), it))
  for (const holding of holdings) {
    for (const { from, to, key } of keysTo(holding)) {
      const target = to.all('children').includes(holding.relation) ? holding.relation : to
      const foreign = text`select from ${tableNode(from.facts)} as other
        join ${tableNode(target.facts)} as own on (${of('other', key.columns)}) = (${of('own', key.targetColumns)})
        where ${holding.owns('own')} and ${holdingOf(from)?.owns('other') ?? text`false`} is not true limit 1`
      if ((await run(compile(foreign))).length === 0) continue
      throw new CannotEraseError(
        `${from.shown} has rows that this scope does not own, and that refer to its rows of ${target.shown} by "${key.name}". Delete or change those first, in the same db.transaction(), or give that table a rule by which the scope owns them`,
      )
    }
  }
}
