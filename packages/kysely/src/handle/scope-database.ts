import type { DynamicModule, Kysely, Transaction } from 'kysely'
import { ScopedAdapter } from '../dialect/scoped-postgres-dialect.js'
import { DatabaseOptionError, MissingReasonError } from '../errors.js'
import { RowSecurity } from '../row-security/row-security.js'
import { Catalogue } from '../rules/catalogue.js'
import { chosenSchema } from '../rules/naming.js'
import { readOptions } from '../rules/read-options.js'
import { ScopeIds } from '../rules/scope-ids.js'
import { baseExecutor } from './base-executor.js'
import { rememberDeclared } from './declared.js'
import { type ObserveOptions, Observer } from './observer.js'
import { Plans } from './plans.js'
import { ScopedExecutor, type Shared } from './scoped-executor.js'
import type { ScopedKysely, ScopedTransaction } from './scoped-kysely.js'
import type { ReadOnlyDeclarations, ScopeDefinitions, TableDeclarations } from './scoped-tables.js'
import { Level } from './transaction.js'
import { withExecutor } from './with-executor.js'

/** Each id is a parameter in the filter of each table. */
const MOST_SCOPES = 1000

export interface ScopeDatabaseOptions<Scopes, Tables> {
  /** The `scopes` of your config. Only `accessPath` and `schemaKey` are read. */
  readonly scopes: Scopes
  /** Who owns the rows of each table and view. */
  readonly tables: Tables
  /** Has Postgres enforce the scopes too. Needs `ScopedPostgresDialect` and `protectTable`. */
  readonly rowLevelSecurity?: boolean | undefined
  /** Called with the reason of each `db.unscoped(reason)`. If it throws, so does that call. */
  readonly onUnscoped?: ((reason: string) => void) | undefined
  /** Enforces nothing, and reports the queries that would be refused or return other rows. */
  readonly observe?: ObserveOptions | undefined
}

interface HandleOptions {
  /** `false` leaves the rewrite alone, for a query whose index row security would hide. */
  readonly rowLevelSecurity?: boolean | undefined
}

export interface ScopedDatabase<DB, Scopes, Tables> {
  /**
   * Kysely's own API, on a database that holds only this scope's rows.
   *
   * @example
   * await db.for(scope).selectFrom('posts').selectAll().execute()
   */
  for(scope: object, options?: HandleOptions): ScopedKysely<DB, Scopes, Tables>

  /** The handle of `for`, typed as a plain `Kysely`, for code that was written for one. */
  asKysely(scope: object, options?: HandleOptions): Kysely<DB>

  /**
   * Reads what any of these scopes may read, and writes nothing. It has the rewrite alone.
   *
   * @example
   * await db.across(myOrganizations).selectFrom('posts').selectAll().execute()
   */
  across(scopes: readonly object[]): ScopedKysely<DB, Scopes, ReadOnlyDeclarations<Tables>>

  /**
   * Runs `work` in one transaction, for any number of scopes. Inside another, it is a savepoint.
   *
   * @example
   * await db.transaction(async (tx) => {
   *   await tx.for(scope).insertInto('posts').values({ title }).execute()
   *   await tx.unscoped('audit log').insertInto('events').values({ title }).execute()
   * })
   */
  transaction<T>(
    work: (
      tx: {
        for(scope: object, options?: HandleOptions): ScopedTransaction<DB, Scopes, Tables>
        asKysely(scope: object, options?: HandleOptions): Transaction<DB>
        unscoped(reason: string): Transaction<DB>
      } & ScopedDatabase<DB, Scopes, Tables>,
    ) => T | Promise<T>,
  ): Promise<T>

  /**
   * Every row of every table.
   *
   * @example
   * await db.unscoped('nightly billing').selectFrom('invoices').selectAll().execute()
   */
  unscoped(reason: string): Kysely<DB>

  /**
   * With `rowLevelSecurity`, rejects unless every declared table is protected as declared. Queries
   * check their own tables; call this at start-up to hear of a missing migration sooner.
   */
  verify(): Promise<void>
}

/**
 * Applies scopes to the queries of a Kysely instance, or of one of its transactions.
 *
 * @example
 * const db = scopeDatabase(kysely, {
 *   scopes: config.scopes,
 *   tables: { posts: 'organization', plans: 'shared', user_tokens: 'private' },
 * })
 */
export function scopeDatabase<
  DB,
  const Scopes extends ScopeDefinitions,
  const Tables extends TableDeclarations<DB, Scopes>,
>(
  // From a transaction as a whole, the compiler infers the wrong `DB`.
  kysely: NoInfer<Kysely<DB>> & { readonly dynamic: DynamicModule<DB> },
  options: ScopeDatabaseOptions<Scopes, Tables>,
): ScopedDatabase<DB, Scopes, Tables> {
  const { paths, declarations } = readOptions(options, 'scopeDatabase')
  const { rowLevelSecurity, onUnscoped, observe } = options
  if (observe !== undefined && rowLevelSecurity) {
    throw new DatabaseOptionError(
      'observe enforces nothing, and rowLevelSecurity would. Turn that on once you have removed observe.',
    )
  }
  const executor = baseExecutor<DB>(kysely)
  const schema = chosenSchema(executor.plugins)
  const catalogue = new Catalogue(declarations, executor.plugins, schema)
  const schemas = schema === undefined ? [] : [schema]
  const rowSecurity = rowLevelSecurity
    ? new RowSecurity(executor, [...paths.keys()], catalogue.all(schema))
    : undefined
  const plans = (): Plans | undefined =>
    executor.adapter instanceof ScopedAdapter ? new Plans() : undefined
  const observer =
    observe === undefined ? undefined : new Observer(observe, kysely as Kysely<unknown>)
  const rewriteAlone = { rowSecurity: undefined, plans: plans(), observer }
  // A policy knows one scope, and the SQL differs with the ids that the scopes have in common.
  const several = { ...rewriteAlone, plans: undefined }
  const idsOf = (scope: unknown): ScopeIds =>
    observer ? observer.idsOf(scope, paths) : new ScopeIds(scope, paths)
  const usual = rowSecurity ? { rowSecurity, plans: plans() } : rewriteAlone

  const open = (level: Level<DB>): ScopedDatabase<DB, Scopes, Tables> => {
    const base = level.kysely.getExecutor()
    const copyOnto = withExecutor(level.kysely)
    const handleFor = <T>(scopes: readonly ScopeIds[], writes: boolean, shared: Shared): T =>
      copyOnto(new ScopedExecutor(base, { scopes, writes, catalogue, schemas }, shared)) as T

    const db: ScopedDatabase<DB, Scopes, Tables> = {
      for(scope, given) {
        const shared = wantsRewriteAlone(given, rowSecurity !== undefined) ? rewriteAlone : usual
        return handleFor([idsOf(scope)], true, shared)
      },
      asKysely: (scope, given) => db.for(scope, given) as unknown as Kysely<DB>,
      across(scopes) {
        if (!Array.isArray(scopes) || scopes.length > MOST_SCOPES) {
          throw new DatabaseOptionError(
            `db.across() needs an array of at most ${MOST_SCOPES} scopes.`,
          )
        }
        return handleFor(
          Array.from(scopes, (scope) => idsOf(scope)),
          false,
          several,
        )
      },
      async transaction(work) {
        if (typeof work !== 'function') {
          throw new DatabaseOptionError(
            'db.transaction() needs a function, as in db.transaction(async (tx) => …).',
          )
        }
        return level.begin((inner) => work(open(inner) as Parameters<typeof work>[0]))
      },
      unscoped(reason) {
        if (typeof reason !== 'string' || reason.trim() === '') throw new MissingReasonError()
        onUnscoped?.(reason)
        return level.kysely
      },
      async verify() {
        await rowSecurity?.verify(base)
      },
    }
    rememberDeclared(db, {
      kysely: level.kysely as Kysely<unknown>,
      scopes: options.scopes,
      catalogue,
      schemas,
      rowLevelSecurity: rowSecurity !== undefined,
      observes: observer !== undefined,
    })
    return db
  }
  return open(new Level<DB>(kysely))
}

/** Anything but an object is no options: `scopes.map(db.for)` passes an index. */
function wantsRewriteAlone(options: HandleOptions | undefined, hasRowSecurity: boolean): boolean {
  if (typeof options !== 'object' || options === null) return false
  const { rowLevelSecurity = hasRowSecurity, ...unknown } = options
  if (typeof rowLevelSecurity !== 'boolean' || Object.keys(unknown).length > 0) {
    throw new DatabaseOptionError(
      'db.for() has one option: db.for(scope, { rowLevelSecurity: false }).',
    )
  }
  if (rowLevelSecurity && !hasRowSecurity) {
    throw new DatabaseOptionError(
      'db.for() cannot turn row security on. Give scopeDatabase() rowLevelSecurity: true.',
    )
  }
  return !rowLevelSecurity
}
