import type { FastifyRequest } from 'fastify'
import type { ResolvedBy } from '../register.js'
import type { MaybeScope, ScopeDefinition, ScopesConfig } from './scope-definition.js'

// An intersection, because comparing two instantiations of FastifyRequest makes the compiler read
// all its members, and `currentScope` leads back to the config that is being inferred.
/** The request that a resolver gets, with the params of its own and its ancestors' prefixes and hosts. */
export type ScopeRequest<Param extends string = never> = FastifyRequest & {
  params: Record<Param, string>
}

type ParamOf<Text, End extends string> = Text extends `${string}:${infer Rest}`
  ? Rest extends `${infer Param}${End}${string}`
    ? Param
    : Rest
  : never

type Get<Type, Key> = Key extends keyof Type ? Type[Key] : never

type ParamsOf<Prefixes, Hosts, Parents, Name, Seen = never> =
  Name extends Exclude<keyof Parents, Seen>
    ?
        | ParamOf<Get<Prefixes, Name>, '/'>
        | ParamOf<Get<Hosts, Name>, '.'>
        | ParamsOf<Prefixes, Hosts, Parents, Parents[Name], Seen | Name>
    : never

type ResultOf<Resolver, Otherwise> = Extract<
  Awaited<Resolver extends (...args: never) => infer Result ? Result : Otherwise>,
  object
>

/**
 * Gives types to the resolvers' unannotated parameters. `Typed` holds the resolvers that need no
 * such help. Of the others the compiler can tell only what the first returns, `First`, which
 * stands in for any of them as a parent; `Checked` then reports where that is wrong.
 */
type Hints<Prefixes, Hosts, Parents, Typed, First> = {
  [Name in keyof Parents]: Omit<
    ScopeDefinition,
    'resolve' | 'resolveAlone' | 'parent' | 'routePrefix' | 'routeHost'
  > & {
    parent?: Parents[Name]
  }
} & {
  [Name in keyof Typed]: { resolve: Typed[Name] }
} & {
  [Name in keyof Hosts]: { routeHost?: Hosts[Name] }
} & {
  [Name in keyof Prefixes]: {
    routePrefix?: Prefixes[Name]
    resolveAlone?: CallableFunction | ((request: NoInfer<ScopeRequest>) => MaybeScope)
    resolve:
      | CallableFunction
      | ((
          // Inferring from the request would read `currentScope`, and so the config itself.
          request: NoInfer<ScopeRequest<ParamsOf<Prefixes, Hosts, Parents, Name>>>,
          parentScope: NoInfer<ResultOf<Get<Typed, Get<Parents, Name>>, First>>,
        ) => First | MaybeScope)
  }
}

type ParentProblem<Scopes, Definition> = Definition extends { parent: infer Parent extends string }
  ? string extends Parent
    ? unknown
    : Parent extends keyof Scopes
      ? Definition extends {
          resolve: (request: never, scope: ResolvedBy<Scopes[Parent]>) => unknown
        }
        ? unknown
        : { resolve: `Annotate the second parameter with the type that scope '${Parent}' returns` }
      : { parent: { error: 'Unknown parent' } }
  : Definition extends { resolve: (request: never, scope: undefined) => unknown }
    ? unknown
    : { parent: 'A resolver that takes a parent scope needs a parent' }

type ResultProblem<Definition> = Definition extends {
  resolve: (...args: never) => MaybeScope | PromiseLike<MaybeScope>
}
  ? unknown
  : { resolve: 'A resolver returns an object or null' }

type Checked<Scopes> = {
  [Name in keyof Scopes]: ParentProblem<Scopes, Scopes[Name]> &
    ResultProblem<Scopes[Name]> & {
      [Option in Exclude<keyof Scopes[Name], keyof ScopeDefinition>]: { error: 'Unknown option' }
    }
}

/**
 * Returns the config as it is, typed. The plugin checks it when it is registered.
 *
 * @example
 * export default defineConfig({
 *   scopes: {
 *     user: { default: true, accessPath: ['user', 'id'], resolve: (request) => findScope(request) },
 *   },
 * })
 */
export function defineConfig<
  const Scopes,
  const Prefixes,
  const Parents,
  Typed,
  First,
  const Hosts = unknown,
>(config: {
  scopes: Scopes & Hints<Prefixes, Hosts, Parents, Typed, First> & NoInfer<Checked<Scopes>>
  paths?: ScopesConfig['paths']
  audit?: ScopesConfig['audit']
}): ScopesConfig<Scopes> {
  return config
}
