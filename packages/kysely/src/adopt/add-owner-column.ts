import { setTimeout as sleep } from 'node:timers/promises'
import { CompiledQuery, type Kysely } from 'kysely'
import pg from 'pg'
import { CannotAddOwnerError } from '../errors.js'
import { fillerName } from '../row-security/policy.js'
import { runOn } from '../row-security/scoped-role.js'
import { parseDeclaration, rename } from '../rules/declaration.js'
import { quoteIdentifier, spell, splitName, type TableName } from '../rules/naming.js'
import { isRecord, type Rule } from '../rules/rule.js'
import { findRoute, ownerOf, type Route } from './owner-route.js'
import { ownerTriggers } from './owner-triggers.js'

export interface AddOwnerColumnOptions {
  /** The parent whose owner each row takes. */
  readonly from: Rule
  /** About how many rows one transaction fills. By default 2,000. */
  readonly batchSize?: number | undefined
  /** Called after each batch, with `done` from 0 to 1. If it throws, the work stops. By default it prints. */
  readonly onProgress?: ((progress: { filled: number; done: number }) => unknown) | undefined
}

export interface AddedOwnerColumn {
  /** The rows that this run has filled. */
  readonly filled: number
  /** The rows whose parent is missing or has no owner. The column is required only if there are none. */
  readonly ownerless: number
}

/** Writers queue behind a statement that waits for a lock, so it soon gives way and tries again. */
const LOCK_TIMEOUT_MS = 100
const PATIENCE_MS = 600_000
const GAVE_WAY = ['55P03', '40P01']

type Step = <Row>(sql: string) => Promise<{ rows: Row[]; numAffectedRows?: bigint }>

export async function addColumn(
  kysely: Kysely<unknown>,
  table: string,
  given: Readonly<Record<string, string>>,
  options: AddOwnerColumnOptions,
): Promise<AddedOwnerColumn> {
  const refuse = (problem: string): never => {
    throw new CannotAddOwnerError(table, problem)
  }
  const [[scope, written] = [], ...others] = isRecord(given) ? Object.entries(given) : []
  if (!scope || typeof written !== 'string' || written === '' || others.length > 0) {
    return refuse("name one scope and its column, as in { organization: 'org_id' }")
  }
  const {
    from,
    batchSize = 2000,
    onProgress = printer(table),
    ...unknown
  } = isRecord(options) ? options : ({} as AddOwnerColumnOptions)
  if (
    !from ||
    !Number.isSafeInteger(batchSize) ||
    batchSize < 1 ||
    typeof onProgress !== 'function' ||
    Object.keys(unknown).length > 0
  ) {
    refuse(
      'its options are { from: through(…), batchSize, onProgress }: a rule, a count and a function',
    )
  }
  if (kysely.isTransaction) {
    refuse(
      'it commits batch by batch, and was given a transaction. Run it from a script, or in a migration that has `export const transaction = false`',
    )
  }
  const physical = (name: TableName): TableName => spell(name, kysely.getExecutor().plugins)
  const columnName = (name: string): string => physical({ schema: undefined, name }).name
  const column = columnName(written)
  const { read } = rename(
    parseDeclaration(table, from, (_, it) => it ?? column),
    physical,
    columnName,
  )
  const run = runOn(kysely)
  const found = await findRoute(run, physical(splitName(table)), { scope, column }, read)
  const type = found.table.types[column] ?? found.hops.at(-1)?.table.types[found.source]
  const route = {
    ...found,
    table: { ...found.table, types: { ...found.table.types, [column]: type as string } },
  }

  const step = stepsOn(kysely, refuse)
  const { name } = route.table
  const owner = quoteIdentifier(column)
  const block = (statements: readonly string[]): string =>
    `do ${pg.escapeLiteral(`begin ${statements.join('; ')}; end`)}`
  await step(
    block([
      `alter table ${name} add column if not exists ${owner} ${type}`,
      ...ownerTriggers(route, column),
    ]),
  )

  const leaves = await leavesOf(step, name)
  const count = async (where: string): Promise<number> =>
    Number(
      (
        await step<{ n: string }>(
          `select count(*) as n from ${name} as child where child.${owner} is null and ${where}`,
        )
      ).rows[0]?.n,
    )
  let filled = 0
  do {
    filled += await fill(step, route, column, batchSize, (more, done) =>
      onProgress({ filled: filled + more, done }),
    )
    // A table that was rewritten meanwhile has its rows on other pages.
  } while ((await count(`${ownerOf(route, 'child')} is not null`)) > 0)

  for (const leaf of leaves) await addIndex(kysely, step, leaf, column)
  if (route.table.kind === 'p' && !(await hasIndex(step, name, column)))
    await step(`create index on ${name} (${owner})`)
  const ownerless = await count('true')
  if (ownerless === 0) {
    // With a valid check, requiring the column reads no row under its lock.
    const check = `${fillerName(route.table.place, column)}_check`
    await step(
      `alter table ${name} drop constraint if exists ${check}, add constraint ${check} check (${owner} is not null) not valid`,
    )
    await step(`alter table ${name} validate constraint ${check}`)
    await step(
      block([
        `alter table ${name} alter ${owner} set not null`,
        `alter table ${name} drop constraint ${check}`,
      ]),
    )
  } else if (!options.onProgress) {
    console.error(
      `${table}: ${ownerless} rows have no owner, so ${column} is not required. Give them a parent or delete them, and run this again.`,
    )
  }
  return { filled, ownerless }
}

/** Each step is a transaction of its own. */
function stepsOn(kysely: Kysely<unknown>, refuse: (problem: string) => never): Step {
  const settings = CompiledQuery.raw(
    `set local lock_timeout = ${LOCK_TIMEOUT_MS}; set local statement_timeout = 0`,
  )
  return async <Row>(sql: string) => {
    const deadline = performance.now() + PATIENCE_MS
    for (let pause = LOCK_TIMEOUT_MS; ; pause = Math.min(pause * 2, 2000)) {
      try {
        return await kysely
          .withoutPlugins()
          .transaction()
          .setIsolationLevel('read committed')
          .execute(async (trx) => {
            await trx.executeQuery(settings)
            return trx.executeQuery<Row>(CompiledQuery.raw(sql) as CompiledQuery<Row>)
          })
      } catch (error) {
        if (!GAVE_WAY.includes(Object(error).code)) throw error
        if (performance.now() > deadline)
          refuse('another transaction has held a lock for ten minutes. End it, and run this again')
        await sleep(pause)
      }
    }
  }
}

interface Leaf {
  readonly name: string
  readonly pages: number
  readonly density: number
}

/** The table itself, or its partitions. */
async function leavesOf(step: Step, table: string): Promise<Leaf[]> {
  const oid = `${pg.escapeLiteral(table)}::regclass`
  const { rows } = await step<Leaf>(`select oid::regclass::text as name,
      (pg_relation_size(oid) / current_setting('block_size')::int)::int as pages,
      case when relpages > 0 and reltuples > 0 then reltuples / relpages else 100 end::float8 as density
    from pg_class where relkind = 'r' and (oid = ${oid} or oid in (select relid from pg_partition_tree(${oid})))`)
  return rows
}

/** Goes by pages, which needs no key. A row that is written meanwhile is filled by its trigger. */
async function fill(
  step: Step,
  route: Route,
  column: string,
  batchSize: number,
  report: (filled: number, done: number) => unknown,
): Promise<number> {
  const leaves = await leavesOf(step, route.table.name)
  const total = leaves.reduce((sum, { pages }) => sum + pages, 0)
  const [owner, value] = [quoteIdentifier(column), ownerOf(route, 'child')]
  let [filled, seen] = [0, 0]
  for (const { name, pages, density } of leaves) {
    const stride = Math.ceil(batchSize / density)
    for (let page = 0; page < pages; page += stride) {
      const { numAffectedRows = 0n } =
        await step(`update only ${name} as child set ${owner} = ${value}
        where ctid >= '(${page},0)' and ctid < '(${page + stride},0)' and child.${owner} is null and ${value} is not null`)
      filled += Number(numAffectedRows)
      seen += Math.min(stride, pages - page)
      await report(filled, seen / total)
    }
  }
  return filled
}

async function hasIndex(step: Step, table: string, column: string): Promise<boolean> {
  const { rows } =
    await step(`select from pg_index join pg_attribute on attrelid = indrelid and attnum = indkey[0]
    where indrelid = ${pg.escapeLiteral(table)}::regclass and attname = ${pg.escapeLiteral(column)} and indisvalid and indpred is null`)
  return rows.length > 0
}

async function addIndex(
  kysely: Kysely<unknown>,
  step: Step,
  { name }: Leaf,
  column: string,
): Promise<void> {
  if (await hasIndex(step, name, column)) return
  const run = runOn(kysely)
  const index = `${fillerName({ schema: undefined, name }, column)}_idx`
  // A build that was stopped leaves its index behind, not valid.
  const { rows } = await step<{
    left: string
  }>(`select indexrelid::regclass::text as left from pg_index
    join pg_class on oid = indexrelid where indrelid = ${pg.escapeLiteral(name)}::regclass and relname = '${index}'`)
  for (const { left } of rows) await run(CompiledQuery.raw(`drop index concurrently ${left}`))
  await run(
    CompiledQuery.raw(`create index concurrently ${index} on ${name} (${quoteIdentifier(column)})`),
  )
}

function printer(table: string): NonNullable<AddOwnerColumnOptions['onProgress']> {
  let last = performance.now()
  return ({ filled, done }) => {
    if (done < 1 && performance.now() - last < 1000) return
    last = performance.now()
    console.error(`${table}: ${Math.floor(done * 100)}%, ${filled} rows filled`)
  }
}
