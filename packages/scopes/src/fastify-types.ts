import type {
  FastifyBaseLogger,
  FastifyTypeProvider,
  FastifyTypeProviderDefault,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerBase,
  RawServerDefault,
} from 'fastify'
import type { AnyScope, AssignedScope, Permission, ScopeName, ScopeOf } from './register.js'

declare module 'fastify' {
  interface FastifyRequest {
    /** The scope on whose behalf the request runs. It is set after the `onRequest` hooks. */
    currentScope: AssignedScope<'currentScope'>

    /**
     * Returns the route's scope, or one of its ancestors, or throws.
     *
     * @example
     * blog.listPosts(request.requireScope('organization'))
     */
    requireScope<Name extends ScopeName>(name: Name): ScopeOf<Name>

    /**
     * As `app.scopePath`, and a scope's host gets the port of this request.
     *
     * @example
     * request.scopePath('organization', scope, '/posts') // '//acme.app.localhost:3000/posts'
     */
    scopePath<Name extends ScopeName>(
      name: Name,
      scope: string extends ScopeName ? object : ScopeOf<Name>,
      path?: string,
      options?: { prefix?: string },
    ): string

    /** What follows the param of a `routeHost`, if the request is to that domain or beneath it. */
    readonly scopeDomain: string | undefined
  }

  interface FastifyContextConfig {
    /** The scope that the route requires, whatever its path says; `false` resolves none. */
    scope?: ScopeName | false

    /**
     * The route answers 403 unless `scope.can(permission)` is true.
     *
     * @example
     * { config: { permission: 'posts:delete' } }
     */
    permission?: Permission

    /**
     * Decides whether the scope may use the route; `false` is a 403.
     *
     * @example
     * { config: { allow: (scope) => scope.role === 'owner' } }
     */
    allow?(scope: AnyScope, request: FastifyRequest): boolean | PromiseLike<boolean>
  }

  interface FastifyInstance<
    RawServer extends RawServerBase = RawServerDefault,
    RawRequest extends
      RawRequestDefaultExpression<RawServer> = RawRequestDefaultExpression<RawServer>,
    RawReply extends RawReplyDefaultExpression<RawServer> = RawReplyDefaultExpression<RawServer>,
    Logger extends FastifyBaseLogger = FastifyBaseLogger,
    TypeProvider extends FastifyTypeProvider = FastifyTypeProviderDefault,
  > {
    /**
     * Registers a plugin under the scope's route prefix and host. Its routes require the scope.
     *
     * @example
     * app.scoped('organization', async (org) => {
     *   org.get('/posts', listPosts)
     * })
     */
    scoped(
      name: ScopeName,
      plugin: (
        instance: FastifyInstance<RawServer, RawRequest, RawReply, Logger, TypeProvider>,
        options: Record<never, never>,
        done: (error?: Error) => void,
      ) => unknown,
    ): FastifyInstance<RawServer, RawRequest, RawReply, Logger, TypeProvider> &
      PromiseLike<undefined>

    /**
     * Puts the scope's host and route prefix, filled in, before a path. `prefix` goes between them.
     *
     * @example
     * app.scopePath('organization', scope, '/posts') // '/orgs/acme/posts'
     * app.scopePath('organization', scope, '/posts', { prefix: '/api' }) // '/api/orgs/acme/posts'
     */
    scopePath<Name extends ScopeName>(
      name: Name,
      scope: string extends ScopeName ? object : ScopeOf<Name>,
      path?: string,
      options?: { prefix?: string },
    ): string
  }
}
