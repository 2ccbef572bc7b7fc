import type { DynamicModule, Kysely } from 'kysely'
import { ScopedAdapter } from '../dialect/scoped-postgres-dialect.js'
import { DatabaseOptionError, MissingReasonError } from '../errors.js'
import { RowSecurity } from '../row-security/row-security.js'
import { Catalogue } from '../rules/catalogue.js'
import { physicalName } from '../rules/naming.js'
import { readOptions } from '../rules/read-options.js'
import { ScopeIds } from '../rules/scope-ids.js'
import { baseExecutor } from './base-executor.js'
import { rememberDeclared } from './declared.js'
import { Plans } from './plans.js'
import { ScopedExecutor } from './scoped-executor.js'
import type { ScopedKysely } from './scoped-kysely.js'
import type { ScopeDefinitions, TableDeclarations } from './scoped-tables.js'
import { withExecutor } from './with-executor.js'

export interface ScopeDatabaseOptions<Scopes, Tables> {
  /** The `scopes` of your config. Only `accessPath` and `schemaKey` are read. */
  readonly scopes: Scopes
  /** Who owns the rows of each table and view. */
  readonly tables: Tables
  /** Has Postgres enforce the scopes too. Needs `ScopedPostgresDialect` and `protectTable`. */
  readonly rowLevelSecurity?: boolean | undefined
  /** Called with the reason of each `db.unscoped(reason)`. If it throws, so does that call. */
  readonly onUnscoped?: ((reason: string) => void) | undefined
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
  const { paths, rules } = readOptions(options)
  const { rowLevelSecurity, onUnscoped } = options
  const executor = baseExecutor<DB>(kysely)
  const catalogue = new Catalogue(rules).under(executor.plugins)
  const { schema } = physicalName('table', executor.plugins)
  const schemas = schema === undefined ? [] : [schema]
  const rowSecurity = rowLevelSecurity
    ? new RowSecurity(executor, [...paths.keys()], catalogue.all(schema))
    : undefined
  const plans = (): Plans | undefined =>
    executor.adapter instanceof ScopedAdapter ? new Plans() : undefined
  const rewriteAlone = { rowSecurity: undefined, plans: plans() }
  const usual = rowSecurity ? { rowSecurity, plans: plans() } : rewriteAlone
  const copyOnto = withExecutor<DB>(kysely)

  const db: ScopedDatabase<DB, Scopes, Tables> = {
    for(scope: object, given?: HandleOptions): ScopedKysely<DB, Scopes, Tables> {
      const shared = wantsRewriteAlone(given, rowSecurity !== undefined) ? rewriteAlone : usual
      const handle = { ids: new ScopeIds(scope, paths), catalogue, schemas }
      const scoped: unknown = copyOnto(new ScopedExecutor(executor, handle, shared))
      return scoped as ScopedKysely<DB, Scopes, Tables>
    },
    unscoped(reason: string): Kysely<DB> {
      if (typeof reason !== 'string' || reason.trim() === '') throw new MissingReasonError()
      onUnscoped?.(reason)
      return kysely
    },
    async verify(): Promise<void> {
      await rowSecurity?.verify()
    },
  }
  rememberDeclared(db, {
    kysely: kysely as Kysely<unknown>,
    scopes: options.scopes,
    catalogue,
    schemas,
    rowLevelSecurity: rowSecurity !== undefined,
  })
  return db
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
