/**
 * Tells the types about the app's config. Without it, names are strings and scopes loose records.
 *
 * @example
 * declare module 'fastify-scopes' {
 *   interface Register { config: typeof config }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: apps merge their config into it
export interface Register {}

type Returned<Resolver> = Resolver extends (...args: never) => infer Result
  ? Extract<Awaited<Result>, object>
  : never

/** What a definition's resolvers return when the caller has the scope. */
export type ResolvedBy<Definition> = Definition extends { resolve: infer Resolver }
  ? Definition extends { resolveAlone: infer Alone }
    ? Returned<Resolver> | Returned<Alone>
    : Returned<Resolver>
  : never

type Definitions = Register extends { config: { scopes: infer Scopes } }
  ? Scopes
  : Record<string, { resolve: () => Record<string, unknown> }>

/** The name of a scope in the registered config. */
export type ScopeName = keyof Definitions & string

/** The non-null type of the scope with that name. */
export type ScopeOf<Name extends ScopeName> = ResolvedBy<Definitions[Name]>

type AssignKeyOf<Name> = Name extends ScopeName
  ? Definitions[Name] extends { assignKey: infer Key }
    ? Key
    : Definitions[Name] extends { parent: infer Parent }
      ? AssignKeyOf<Parent>
      : 'currentScope'
  : never

type NamesAssignedTo<Key> = string extends ScopeName
  ? ScopeName
  : { [Name in ScopeName]: Key extends AssignKeyOf<Name> ? Name : never }[ScopeName]

type KeysOf<Union> = Union extends unknown ? keyof Union : never

/** A union on which any member's key can be read, as `undefined` where a member lacks it. */
type OneOf<Union, Keys extends PropertyKey = KeysOf<Union>> = Union extends unknown
  ? [Keys] extends [keyof Union]
    ? Union
    : Union & { [Key in Exclude<Keys, keyof Union>]?: undefined }
  : never

export type AnyScope = OneOf<ScopeOf<ScopeName>>

type AskedOf<Scope> = Scope extends { can(permission: infer Name): boolean } ? Name : never

/** What the `can` of any registered scope takes. */
export type Permission = string extends ScopeName ? string : AskedOf<ScopeOf<ScopeName>>

/**
 * What the request holds under an assign key.
 *
 * @example
 * declare module 'fastify' {
 *   interface FastifyRequest { currentAdmin: AssignedScope<'currentAdmin'> }
 * }
 */
export type AssignedScope<Key extends string> = OneOf<ScopeOf<NamesAssignedTo<Key>>> | null
