import type { FastifyRequest } from 'fastify'
import type { GeneratorPaths } from './generator-paths.js'

export const SCHEMA_TYPES = ['uuid', 'bigint', 'integer', 'text'] as const

export type MaybeScope = object | null | undefined

/** One entry of `scopes`. */
export interface ScopeDefinition {
  /** Returns the scope, or `null` when the caller has none. */
  resolve(
    request: FastifyRequest,
    parentScope: object | undefined,
  ): MaybeScope | PromiseLike<MaybeScope>
  /**
   * Asked in place of `resolve` for a caller who has no root scope, such as an organization's key.
   * The route's params must then name the scope that it returns.
   */
  resolveAlone?(request: FastifyRequest): MaybeScope | PromiseLike<MaybeScope>
  /** Keys that lead from the scope to the owner's id. */
  readonly accessPath: readonly string[]
  /** Used on routes that name no scope, and by the generator. At most one scope sets it. */
  readonly default?: boolean
  /** The scope that this one augments. It is resolved first. */
  readonly parent?: string
  /** The request property that holds the scope: by default the parent's, or `currentScope`. */
  readonly assignKey?: string
  /** Where its resources nest, with at most one `:param`. It is appended to the parent's. */
  readonly routePrefix?: string
  /** The host name of its routes, such as `:org.example.com`. Its children are served there too. */
  readonly routeHost?: string
  /** Keys that lead to the value shown in URLs. Defaults to `accessPath`. */
  readonly routeAccessPath?: readonly string[]
  /** The owner column of its tables. */
  readonly schemaKey?: string
  /** The id's type. */
  readonly schemaType?: (typeof SCHEMA_TYPES)[number]
  /** The owner column's SQL type, where it differs from `schemaType`. */
  readonly schemaMigrationType?: string
  /** The table that the owner column references; `null` for a plain column. */
  readonly schemaTable?: string | null
  /** The file that exports the `Scope` type and its helpers. */
  readonly module?: string
  /** The file that exports `<name>ScopeFixture`. */
  readonly testDataFixture?: string
  /** The function that generated route tests call for a logged-in client and its scope. */
  readonly testLoginHelper?: string
}

export type ScopeDefinitions = Readonly<Record<string, ScopeDefinition>>

/** The plugin's options, as `defineConfig` returns them. */
export interface ScopesConfig<Scopes = ScopeDefinitions> {
  readonly scopes: Scopes
  /** Where the generator finds and puts files, in an app with a layout of its own. */
  readonly paths?: GeneratorPaths
  /** The options of `auditDatabase`. `accept` says why each finding is harmless, by its id. */
  readonly audit?: { readonly accept?: Readonly<Record<string, string>> }
}
