import type { CompiledQuery, QueryId, RootOperationNode } from 'kysely'
import { QueryWithSettings, type RunQuery, type Settings } from '../dialect/settings.js'
import { explainCheck } from '../row-security/raw-sql-check.js'
import type { ScopeIds } from '../rules/scope-ids.js'
import type { Traits, Translation } from './translate.js'

export interface Scoping {
  readonly scopes: readonly ScopeIds[]
  readonly traits: Traits
  /** The parameters of a query that came as finished text. */
  readonly given: readonly unknown[] | undefined
}

/** A query compiled by a scoped handle. A copy of it is a plain object, and so is not trusted. */
export class ScopedQuery<R = unknown> extends QueryWithSettings implements CompiledQuery<R> {
  /** The tree before the rewrite, from which another handle scopes it again. */
  readonly query: RootOperationNode
  readonly queryId: QueryId
  readonly sql: string
  readonly parameters: readonly unknown[]
  readonly #scoping: Scoping

  constructor(
    query: RootOperationNode,
    queryId: QueryId,
    { sql, parameters, traits }: Translation,
    scopes: readonly ScopeIds[],
    given: readonly unknown[] | undefined,
  ) {
    super()
    this.query = query
    this.queryId = queryId
    this.sql = sql
    this.parameters = given ?? parameters
    this.#scoping = { scopes, traits, given }
    Object.freeze(this)
  }

  settings(run: RunQuery): Settings | Promise<Settings> | undefined {
    const { traits, scopes } = this.#scoping
    return traits.rowSecurity?.settingsFor(traits, scopes[0] as ScopeIds, run)
  }

  /** By the id that owns its rows, so that all members of one organization count as one. */
  get tenant(): string | undefined {
    const { traits, scopes } = this.#scoping
    return scopes[0]?.lastOf(traits.owners)
  }

  get mayCommit(): boolean {
    return this.#scoping.traits.mayCommit
  }

  explain(error: unknown): unknown {
    return explainCheck(error)
  }

  static scopingOf(query: CompiledQuery): Scoping | undefined {
    return #scoping in query ? query.#scoping : undefined
  }
}
