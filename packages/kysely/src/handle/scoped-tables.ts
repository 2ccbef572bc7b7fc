import type { ColumnType, InsertType, KyselyTypeError, SelectType, UpdateType } from 'kysely'
import type { ScopeDefinition } from '../rules/read-options.js'
import type { FactsOf, Rule } from '../rules/rule.js'

export type ScopeDefinitions = Readonly<Record<string, ScopeDefinition>>

/** One entry for each table of `DB`: a scope's name, `{ scope: column }`, a rule, shared or private. */
export type TableDeclarations<DB, Scopes> = {
  readonly [Table in keyof DB]:
    | 'shared'
    | 'private'
    | (keyof Scopes & string)
    | { readonly [Scope in keyof Scopes]?: ColumnName<DB[Table]> }
    | (Rule<ColumnName<DB[Table]>, Reference<DB>, keyof Scopes> & {
        readonly [Scope in keyof Scopes]?: never
      })
}

type Reference<DB> = {
  [Table in keyof DB & string]: `${Table | SnakeCase<Table>}.${ColumnName<DB[Table]>}`
}[keyof DB & string]

/** `DB` as a scope sees it. */
export type ScopedTables<DB, Scopes, Tables> = {
  [Table in Exclude<keyof DB, DeclaredAs<Tables, 'private'>>]: Table extends keyof Tables
    ? true extends IsReadOnly<Tables, Table>
      ? SharedRow<Shown<DB[Table], Tables[Table]>>
      : ScopedRow<Shown<DB[Table], Tables[Table]>, OwnerColumns<Scopes, Owners<Tables[Table]>>>
    : never
}

type DeclaredAs<Tables, Access> = {
  [Table in keyof Tables]: Tables[Table] extends Access ? Table : never
}[keyof Tables]

export type ReadOnlyTables<Tables> = {
  [Table in keyof Tables]: true extends IsReadOnly<Tables, Table> ? Table : never
}[keyof Tables]

/** The declarations as `db.across` has them. The condition keeps this name out of an app's own. */
export type ReadOnlyDeclarations<Tables> = Tables extends unknown
  ? {
      [Table in keyof Tables]: Tables[Table] extends 'private'
        ? 'private'
        : Tables[Table] extends Rule
          ? Rule<never, never, never, never, false, FactsOf<Tables[Table]>['shown']>
          : 'shared'
    }
  : never

/** Holds `true` if the table has no write rule, or needs that of a table without one. */
type IsReadOnly<Tables, Table extends keyof Tables, Seen = never> = Tables[Table] extends 'shared'
  ? true
  : Tables[Table] extends Rule
    ? HasReadOnly<Tables, FactsOf<Tables[Table]>['parents'], Seen | Table>
    : never

type HasReadOnly<Tables, Parent, Seen> = Parent extends false
  ? true
  : Exclude<Spellings<Parent>, Seen> extends infer Name
    ? Name extends keyof Tables
      ? IsReadOnly<Tables, Name, Seen>
      : never
    : never

type Shown<Row, Declared> = [Declared] extends [Rule]
  ? string extends FactsOf<Declared>['shown']
    ? Row
    : Pick<Row, Spellings<FactsOf<Declared>['shown']> & keyof Row>
  : Row

type Owners<Declared> = Declared extends Rule
  ? unknown extends FactsOf<Declared>['owners']
    ? never
    : FactsOf<Declared>['owners']
  : Declared

type SharedValue = KyselyTypeError<'A scope cannot write a column of a shared or read-only table.'>

/** Refuses values even where Kysely hands out its own type, as after `with` or `withSchema`. */
type SharedRow<Row> = {
  [Column in keyof Row]: ColumnType<SelectType<Row[Column]>, SharedValue, SharedValue>
}

type ScopedRow<Row, Owner> = {
  [Column in keyof Row]: Column extends Owner
    ? ColumnType<
        SelectType<Row[Column]>,
        InsertType<Row[Column]> | undefined,
        UpdateType<Row[Column]>
      >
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

type SnakeCase<Name extends string, Done extends string = ''> =
  Name extends Lowercase<Name>
    ? `${Done}${Name}`
    : Name extends `${infer Head}${infer Tail}`
      ? SnakeCase<Tail, `${Done}${Head extends Lowercase<Head> ? Head : `_${Lowercase<Head>}`}`>
      : Name
