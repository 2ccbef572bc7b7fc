import {
  type AbortableOperationOptions,
  type AbortableQueryOptions,
  type CompiledQuery,
  type ConnectionProvider,
  type DatabaseConnection,
  type DialectAdapter,
  type KyselyPlugin,
  type QueryExecutor,
  type QueryId,
  QueryNode,
  type QueryResult,
  RawNode,
  type RootOperationNode,
} from 'kysely'
import { type Handle, HandleMark, markedHandle } from '../rewrite/handle-mark.js'
import type { RowSecurity } from '../row-security/row-security.js'
import { chosenSchema } from '../rules/naming.js'
import { explain } from './explain.js'
import type { Observer } from './observer.js'
import { isSame, type Plans } from './plans.js'
import { ScopedQuery } from './scoped-query.js'
import { type Translation, translate } from './translate.js'

/** What all the handles of one `scopeDatabase` have in common. */
export interface Shared {
  readonly rowSecurity: RowSecurity | undefined
  /** Absent on other dialects, whose compilers may print a value differently by its type. */
  readonly plans: Plans | undefined
  /** With one, queries run as they were written. */
  readonly observer?: Observer | undefined
}

/**
 * Rewrites each query as it is compiled. This is no plugin, so it runs after all plugins, once
 * per query, and `withoutPlugins()` cannot remove it.
 */
export class ScopedExecutor implements QueryExecutor {
  readonly #inner: QueryExecutor
  readonly #handle: Handle
  readonly #shared: Shared

  constructor(inner: QueryExecutor, handle: Handle, shared: Shared) {
    this.#inner = inner
    this.#handle = handle
    this.#shared = shared
  }

  get adapter(): DialectAdapter {
    return this.#inner.adapter
  }

  get plugins(): readonly KyselyPlugin[] {
    return this.#inner.plugins
  }

  transformQuery<T extends RootOperationNode>(node: T, queryId: QueryId): T {
    const query = this.#inner.transformQuery(node, queryId)
    if (!QueryNode.is(query) || this.#shared.observer) return query
    const mark = new HandleMark(this.#handle)
    return { ...query, endModifiers: query.endModifiers ? [...query.endModifiers, mark] : [mark] }
  }

  compileQuery<R>(node: RootOperationNode, queryId: QueryId): CompiledQuery<R> {
    return this.#shared.observer
      ? this.#inner.compileQuery(node, queryId)
      : this.#compile(node, queryId)
  }

  executeQuery<R>(
    query: CompiledQuery<R>,
    options?: AbortableQueryOptions,
  ): Promise<QueryResult<R>> {
    if (this.#shared.observer) {
      const afterwards = this.#observe(query)
      const result = this.#inner.executeQuery(query, options)
      if (afterwards) result.then(afterwards, () => {})
      return result
    }
    const own = this.#adopt(query)
    return this.#inner.executeQuery(own, options).catch((error) => this.#rethrow(error, own))
  }

  async *stream<R>(
    query: CompiledQuery<R>,
    chunkSize: number,
    options?: AbortableOperationOptions,
  ): AsyncIterableIterator<QueryResult<R>> {
    if (this.#shared.observer) {
      const afterwards = this.#observe(query)
      try {
        return yield* this.#inner.stream(query, chunkSize, options)
      } finally {
        afterwards?.()
      }
    }
    const own = this.#adopt(query)
    try {
      yield* this.#inner.stream(own, chunkSize, options)
    } catch (error) {
      this.#rethrow(error, own)
    }
  }

  provideConnection<T>(
    consumer: (connection: DatabaseConnection) => Promise<T>,
    options?: AbortableOperationOptions,
  ): Promise<T> {
    return this.#inner.provideConnection(consumer, options)
  }

  withConnectionProvider(provider: ConnectionProvider): QueryExecutor {
    const inner = this.#inner.withConnectionProvider(provider)
    return new ScopedExecutor(inner, this.#handle, this.#shared)
  }

  withPlugin(plugin: KyselyPlugin): QueryExecutor {
    return this.#replugged(this.#inner.withPlugin(plugin))
  }

  withPlugins(plugins: readonly KyselyPlugin[]): QueryExecutor {
    return this.#replugged(this.#inner.withPlugins(plugins))
  }

  withPluginAtFront(plugin: KyselyPlugin): QueryExecutor {
    return this.#replugged(this.#inner.withPluginAtFront(plugin))
  }

  withoutPlugins(): QueryExecutor {
    return this.#replugged(this.#inner.withoutPlugins())
  }

  #observe(query: CompiledQuery): (() => void) | undefined {
    return this.#shared.observer?.see(query, this.#handle, (it) => this.#adopt(it))
  }

  #rethrow(error: unknown, query: CompiledQuery): never {
    const { catalogue } = this.#handle
    const tables = ScopedQuery.scopingOf(query)?.traits.tables ?? []
    throw explain(error, {
      sql: query.sql,
      tables,
      declared: [...tables, ...catalogue.all(undefined)],
    })
  }

  #replugged(inner: QueryExecutor): QueryExecutor {
    const { catalogue, schemas } = this.#handle
    const schema = chosenSchema(inner.plugins)
    const handle = {
      ...this.#handle,
      catalogue: catalogue.under(inner.plugins),
      schemas: schema === undefined ? schemas : [schema, ...schemas],
    }
    return new ScopedExecutor(inner, handle, this.#shared)
  }

  #compile<R>(
    node: RootOperationNode,
    queryId: QueryId,
    given?: readonly unknown[],
  ): CompiledQuery<R> {
    const { plans, rowSecurity } = this.#shared
    const work = (tree: RootOperationNode, handle: Handle): Translation =>
      translate(tree, queryId, handle, this.#inner, rowSecurity)
    const translation = plans ? plans.translate(node, this.#handle, work) : work(node, this.#handle)
    return new ScopedQuery(node, queryId, translation, this.#handle.scopes, given)
  }

  /** A query compiled elsewhere is scoped from its tree, or as raw SQL if its text has strayed. */
  #adopt<R>(query: CompiledQuery<R>): CompiledQuery<R> {
    const scoping = ScopedQuery.scopingOf(query)
    if (scoping?.scopes === this.#handle.scopes) return query
    return scoping || this.#isTrueToItsTree(query)
      ? this.#compile(query.query, query.queryId, scoping?.given)
      : this.#compile(RawNode.createWithSql(query.sql), query.queryId, query.parameters)
  }

  #isTrueToItsTree(query: CompiledQuery): boolean {
    const { query: node, queryId } = query
    const handle = QueryNode.is(node) ? markedHandle(node) : undefined
    try {
      return isSame(
        query,
        handle
          ? translate(node, queryId, handle, this.#inner, this.#shared.rowSecurity)
          : this.#inner.compileQuery(node, queryId),
      )
    } catch {
      return false
    }
  }
}
