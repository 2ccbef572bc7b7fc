import { CompiledQuery, type Kysely } from 'kysely'
import pg from 'pg'
import { CannotAddOwnerError } from '../errors.js'
import { fillerName } from '../row-security/policy.js'
import { runOn } from '../row-security/scoped-role.js'
import { parseDeclaration, rename } from '../rules/declaration.js'
import { quoteIdentifier, spell, splitName, type TableName } from '../rules/naming.js'
import { isRecord, type Rule } from '../rules/rule.js'
import { backfill, countEmpty, leavesOf, type OnProgress } from './backfill.js'
import { findRoute, ownerOf, type Route } from './owner-route.js'
import { ownerTriggers } from './owner-triggers.js'
import { type Step, stepsOn } from './steps.js'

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

/** Postgres cuts a longer name short. */
const NAME_BYTES = 63
const CHECK_VIOLATION = '23514'
const NO_OPERATOR = '42883'

export async function addColumn(
  kysely: Kysely<unknown>,
  table: string,
  given: Readonly<Record<string, string>>,
  options: AddOwnerColumnOptions,
): Promise<AddedOwnerColumn> {
  const refuse = (problem: string): never => {
    throw new CannotAddOwnerError(table, problem)
  }
  if (typeof table !== 'string' || table === '') refuse("name a table, as in 'issues'")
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
  if (Buffer.byteLength(column) > NAME_BYTES)
    refuse(`give the column a name of up to ${NAME_BYTES} bytes`)
  const { read } = rename(
    parseDeclaration(table, from, (_, it) => it ?? column),
    physical,
    columnName,
  )
  const route = await findRoute(runOn(kysely), physical(splitName(table)), { scope, column }, read)

  const step = stepsOn(kysely, refuse)
  await install(step, route).catch((error) => {
    if (error.code !== NO_OPERATOR) throw error
    refuse(`${error.message}. Give each column the type of the parent's`)
  })
  const filled = await backfill(step, route, batchSize, onProgress)
  await addIndex(kysely, step, route)
  await step(`analyze (skip_locked) ${route.table.name} (${quoteIdentifier(column)})`)
  const ownerless = await requireColumn(step, route)
  if (ownerless > 0 && !options.onProgress) {
    console.error(
      `${table}: ${ownerless} rows have no owner, so ${column} is not required. Give them a parent or delete them, and run this again.`,
    )
  }
  return { filled, ownerless }
}

/** The column and its triggers come together, so that no write falls between them. */
async function install(step: Step, route: Route): Promise<void> {
  const { table, hops, column, type } = route
  const owner = quoteIdentifier(column)
  const statements = [
    `alter table ${table.name} add column if not exists ${owner} ${type}`,
    // Types that do not compare must fail here, and not in the app's next write.
    `perform from ${table.name} as child where child.${owner} = ${ownerOf(route, 'child')} limit 0`,
    ...ownerTriggers(route),
  ]
  await step(
    `do ${pg.escapeLiteral(`begin ${statements.join('; ')}; end`)}`,
    [route, ...hops].map((it) => it.table.name),
  )
}

/** Resolves to the number of rows that stand in the way. */
async function requireColumn(step: Step, route: Route): Promise<number> {
  const { name, place } = route.table
  const owner = quoteIdentifier(route.column)
  const check = `${fillerName(place, route.column)}_check`
  const alter = (...changes: string[]): Promise<unknown> =>
    step(
      changes.map((it) => `alter table ${name} ${it}`),
      [name],
    )
  const drop = `drop constraint if exists ${check}`
  const ownerless = await countEmpty(step, route)
  if (ownerless > 0) {
    await alter(drop)
    return ownerless
  }
  // With a valid check, requiring the column reads no row under its lock.
  await alter(drop, `add constraint ${check} check (${owner} is not null) not valid`)
  try {
    // No writer queues behind this, so it may wait for autovacuum to yield.
    await step([
      "set local lock_timeout = '10s'",
      `alter table ${name} validate constraint ${check}`,
    ])
  } catch (error) {
    if (Object(error).code !== CHECK_VIOLATION) throw error
    return requireColumn(step, route)
  }
  await alter(`alter ${owner} set not null`, drop)
  return 0
}

async function addIndex(kysely: Kysely<unknown>, step: Step, route: Route): Promise<void> {
  const { table, column } = route
  const indexesOf = (name: string): string =>
    `pg_index where indrelid = ${pg.escapeLiteral(name)}::regclass`
  const serving =
    await step(`select from ${indexesOf(table.name)} and indisvalid and indpred is null and indkey[0] =
    (select attnum from pg_attribute where attrelid = indrelid and attname = ${pg.escapeLiteral(column)})`)
  if (serving.length > 0) return
  const run = runOn(kysely)
  for (const { name } of await leavesOf(step, table.name)) {
    const index = `${fillerName({ schema: undefined, name }, column)}_idx`
    const [found] = await step<{ name: string; valid: boolean }>(
      `select indexrelid::regclass::text as name, indisvalid as valid from ${indexesOf(name)}
        and (select relname from pg_class where oid = indexrelid) = '${index}'`,
    )
    if (found?.valid) continue
    // A build that was stopped leaves its index behind.
    if (found) await run(CompiledQuery.raw(`drop index concurrently ${found.name}`))
    await run(
      CompiledQuery.raw(
        `create index concurrently ${index} on ${name} (${quoteIdentifier(column)})`,
      ),
    )
  }
  // This adopts the indexes of the partitions, and builds nothing.
  if (table.kind === 'p')
    await step(`create index on ${table.name} (${quoteIdentifier(column)})`, [table.name])
}

function printer(table: string): OnProgress {
  let last = performance.now()
  return ({ filled, done }) => {
    if (done < 1 && performance.now() - last < 1000) return
    last = performance.now()
    console.error(`${table}: ${Math.floor(done * 100)}%, ${filled} rows filled`)
  }
}
