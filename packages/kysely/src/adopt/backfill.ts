import pg from 'pg'
import { CannotAddOwnerError } from '../errors.js'
import { quoteIdentifier } from '../rules/naming.js'
import { ownerOf, type Route } from './owner-route.js'
import type { Step } from './steps.js'

export type OnProgress = (progress: { filled: number; done: number }) => unknown

interface Leaf {
  readonly name: string
  readonly pages: number
  /** Rows on a page. */
  readonly density: number
}

/** The table itself, or its partitions. */
export function leavesOf(step: Step, table: string): Promise<Leaf[]> {
  const oid = `${pg.escapeLiteral(table)}::regclass`
  return step<Leaf>(`select oid::regclass::text as name,
      (pg_relation_size(oid) / current_setting('block_size')::int)::int as pages,
      case when relpages > 0 and reltuples > 0 then reltuples / relpages else 100 end::float8 as density
    from pg_class where relkind = 'r' and (oid = ${oid} or oid in (select relid from pg_partition_tree(${oid})))`)
}

/** How many rows lack the column, of those that match. The condition calls a row `child`. */
export async function countEmpty(
  step: Step,
  { table, column }: Route,
  condition = 'true',
): Promise<number> {
  const [row] = await step<{ n: string }>(
    `select count(*) as n from ${table.name} as child where child.${quoteIdentifier(column)} is null and ${condition}`,
  )
  return Number(row?.n)
}

/** Goes by pages, which needs no key. A row that is written meanwhile is filled by its trigger. */
export async function backfill(
  step: Step,
  route: Route,
  batchSize: number,
  onProgress: OnProgress,
): Promise<number> {
  const [owner, value] = [quoteIdentifier(route.column), ownerOf(route, 'child')]
  let filled = 0
  for (let idle = 0; ; ) {
    const leaves = await leavesOf(step, route.table.name)
    const total = leaves.reduce((sum, { pages }) => sum + pages, 0)
    const before = filled
    let seen = 0
    for (const { name, pages, density } of leaves) {
      const stride = Math.min(Math.ceil(batchSize / density), pages)
      for (let page = 0; page < pages; page += stride) {
        const empty = `ctid >= '(${page},0)' and ctid < '(${page + stride},0)' and child.${owner} is null`
        const [row] = await step<{ n: string }>([
          // An update that had to wait for a row would go on with the parent as it was before.
          `select count(*) from (select from only ${name} as child where ${empty} for no key update) as locked`,
          `with fastify_scopes_batch as (update only ${name} as child set ${owner} = ${value}
            where ${empty} and ${value} is not null returning child.${owner})
          select count(${owner}) as n from fastify_scopes_batch`,
        ])
        filled += Number(row?.n)
        seen += Math.min(stride, pages - page)
        await onProgress({ filled, done: seen / total })
      }
    }
    // A table that was rewritten meanwhile has its rows on other pages.
    const left = await countEmpty(step, route, `${value} is not null`)
    if (left === 0) return filled
    idle = filled === before ? idle + 1 : 0
    if (idle === 2) {
      throw new CannotAddOwnerError(
        route.table.name,
        `${left} rows stay empty when they are updated. Let the trigger that skips them pass an update of ${route.column}, and run this again`,
      )
    }
  }
}
