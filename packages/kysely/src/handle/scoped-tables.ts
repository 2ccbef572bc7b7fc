import type { ColumnType, InsertType, KyselyTypeError, SelectType } from 'kysely'
import type { ScopeDefinition } from '../rules/read-options.js'

export type ScopeDefinitions = Readonly<Record<string, ScopeDefinition>>

/** One entry for each table of `DB`: a scope's name, `{ scope: column }`, shared or private. */
export type TableDeclarations<DB, Scopes> = {
  readonly [Table in keyof DB]:
    | 'shared'
    | 'private'
    | (keyof Scopes & string)
    | { readonly [Scope in keyof Scopes]?: ColumnName<DB[Table]> }
}

/** `DB` as a scope sees it. */
export type ScopedTables<DB, Scopes, Tables> = {
  [Table in Exclude<keyof DB, DeclaredAs<Tables, 'private'>>]: Table extends keyof Tables
    ? Tables[Table] extends 'shared'
      ? SharedRow<DB[Table]>
      : ScopedRow<DB[Table], OwnerColumns<Scopes, Tables[Table]>>
    : never
}

export type DeclaredAs<Tables, Access> = {
  [Table in keyof Tables]: Tables[Table] extends Access ? Table : never
}[keyof Tables]

type SharedValue = KyselyTypeError<'A scope cannot write a column of a shared table.'>

/** Refuses values even where Kysely hands out its own type, as after `with` or `withSchema`. */
type SharedRow<Row> = {
  [Column in keyof Row]: ColumnType<SelectType<Row[Column]>, SharedValue, SharedValue>
}

type ScopedRow<Row, Owner> = {
  [Column in keyof Row]: Column extends Owner
    ? ColumnType<SelectType<Row[Column]>, InsertType<Row[Column]> | undefined, never>
    : Row[Column]
}

type OwnerColumns<Scopes, Declared> = Spellings<
  Declared extends keyof Scopes
    ? Scopes[Declared] extends { readonly schemaKey: infer Key }
      ? Key
      : never
    : Declared extends string
      ? never
      : Declared[keyof Declared]
>

/** A column may be declared as Postgres spells it, or as `CamelCasePlugin` does. */
type Spellings<Name> = Name extends string
  ? string extends Name
    ? never
    : Name | CamelCase<Name>
  : never

type ColumnName<Row> = (keyof Row & string) | SnakeCase<keyof Row & string>

type CamelCase<Name extends string> = Name extends `${infer Head}_${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name

type SnakeCase<Name extends string> = Name extends `${infer Head}${infer Tail}`
  ? `${Head extends Lowercase<Head> ? Head : `_${Lowercase<Head>}`}${SnakeCase<Tail>}`
  : Name
