import { IdentifierNode, type OperationNode, TableNode } from 'kysely'
import { CannotEraseError } from '../errors.js'
import type { Declared } from '../handle/declared.js'
import { runOn } from '../row-security/scoped-role.js'
import { columnOf, compile, text } from '../rules/filter.js'
import { tableNode } from '../rules/naming.js'
import type { Reference, Relation } from '../survey/relations.js'
import { findHoldings, type Holding, idOf } from './holdings.js'

/** `declared` is that of a transaction. */
export async function eraseRows(
  declared: Declared,
  name: string,
  scope: object,
): Promise<Record<string, number>> {
  const holdings = await findHoldings(declared, idOf(declared, name, scope))
  if (holdings.length === 0) return {}
  const run = runOn(declared.kysely)
  const byRelation = new Map(holdings.map((it) => [it.relation, it]))
  const holdingOf = (relation: Relation): Holding | undefined =>
    [relation, ...relation.all('parents')].map((it) => byRelation.get(it)).find(Boolean)
  const rowsOf = ({ relation, owns }: Holding): OperationNode =>
    text`${tableNode(relation.facts)} as own where ${owns('own')}`
  const keysTo = ({ relation }: Holding): Reference[] =>
    [relation, ...relation.all('children')].flatMap(({ incoming }) => incoming)

  // From here on, nobody can come to refer to one of the rows.
  for (const holding of holdings.filter((it) => keysTo(it).length > 0)) {
    await run(
      compile(
        text`select count(*) from (select from ${rowsOf(holding)} for update of own) as locked`,
      ),
    )
  }
  for (const holding of holdings) {
    for (const { from, to, key } of keysTo(holding)) {
      const of = (alias: string, columns: readonly string[]): OperationNode[] =>
        columns.map((it) => columnOf(TableNode.create(alias), it))
      const foreign = text`select from ${tableNode(from.facts)} as other
        join ${tableNode(to.facts)} as own on (${of('other', key.columns)}) = (${of('own', key.targetColumns)})
        where ${holding.owns('own')} and ${holdingOf(from)?.owns('other') ?? text`false`} is not true limit 1`
      if ((await run(compile(foreign))).length > 0)
        throw new CannotEraseError(from.shown, to.shown, key.name)
    }
  }

  // In one statement, each filter still sees its parents, and keys are checked when all rows are gone.
  const names = holdings.map((_, index) => IdentifierNode.create(`fastify_scopes_erased_${index}`))
  const deletes = holdings.map(
    (it, index) =>
      text`${names[index] as IdentifierNode} as (delete from ${rowsOf(it)} returning 1)`,
  )
  const counts = names.map((cte) => text`(select count(*) from ${cte})`)
  const [row] = await run<{ counts: string }>(
    compile(text`with ${deletes} select to_json(array[${counts}])::text as counts`),
  )
  const erased: number[] = JSON.parse(row?.counts ?? '[]')
  return Object.fromEntries(holdings.map((it, index) => [it.name, erased[index] ?? 0]))
}
