declare const FACTS: unique symbol

/**
 * Says which rows of a table are a scope's. It is frozen, plain data. The type's parameters tell
 * the compiler what it names, so that `TableDeclarations` can check them.
 */
export interface Rule<
  Columns = string,
  References = string,
  Scopes = string,
  Owners = unknown,
  Parents = unknown,
  Shown = string,
> {
  readonly [FACTS]: {
    /** Those of its own table. */
    readonly columns: Columns
    /** Those of other tables, as `table.column`. */
    readonly references: References
    readonly scopes: Scopes
    /** The scopes and `{ scope: column }` objects whose columns an insert fills in. */
    readonly owners: Owners
    /** The tables that must be writable for this one to be, or `false` if it never is. */
    readonly parents: Parents
    /** The columns that a scope sees, or `string` for all. */
    readonly shown: Shown
  }
}

/** A scope's name, `{ scope: column }`, or what one of the functions below returns. */
export type AnyRule = string | Readonly<Record<string, string>> | Rule

export type FactsOf<Given> = Given extends Rule
  ? Given[typeof FACTS]
  : Given extends 'shared'
    ? Rule<never, never, never, never, false>[typeof FACTS]
    : Given extends string
      ? Rule<never, never, Given, Given, never>[typeof FACTS]
      : Rule<Given[keyof Given], never, keyof Given, Given, never>[typeof FACTS]

type TableOf<Reference> = Reference extends `${infer Head}.${infer Tail}`
  ? Tail extends `${infer Table}.${string}`
    ? `${Head}.${Table}`
    : Head
  : never

export type Constant = string | number | boolean | null

/**
 * A row matches if a row of another table has its values, and matches `rule`. Without `rule`,
 * that table's own decides: its read rule for reading, and its write rule for writing.
 *
 * @example
 * through({ project_id: 'projects.id' })
 * through({ id: 'board_members.board_id' }, { user: 'user_id' })
 */
export function through<
  const Links extends Readonly<Record<string, `${string}.${string}`>>,
  const Given extends [rule?: AnyRule],
>(
  links: Links,
  ...rule: Given
): Rule<
  keyof Links & string,
  | Links[keyof Links]
  | `${TableOf<Links[keyof Links]>}.${FactsOf<Given[number]>['columns'] & string}`
  | FactsOf<Given[number]>['references'],
  FactsOf<Given[number]>['scopes'],
  never,
  Given extends [] ? TableOf<Links[keyof Links]> : FactsOf<Given[number]>['parents']
>
export function through(links: object, ...rule: unknown[]): unknown {
  return frozen({ through: [links, ...rule] })
}

/**
 * A row matches if one of the rules does. A rule that needs an id which the scope lacks matches
 * nothing.
 *
 * @example
 * anyOf({ user: 'user_id' }, { organization: 'team_id' })
 */
export function anyOf<const Given extends [AnyRule, ...AnyRule[]]>(
  ...rules: Given
): Rule<
  FactsOf<Given[number]>['columns'],
  FactsOf<Given[number]>['references'],
  FactsOf<Given[number]>['scopes'],
  never,
  never
>
export function anyOf(...rules: unknown[]): unknown {
  return frozen({ anyOf: rules })
}

/**
 * A row matches if all of the rules do.
 *
 * @example
 * allOf('organization', where({ archived: false }))
 */
export function allOf<const Given extends [AnyRule, ...AnyRule[]]>(
  ...rules: Given
): Rule<
  FactsOf<Given[number]>['columns'],
  FactsOf<Given[number]>['references'],
  FactsOf<Given[number]>['scopes'],
  FactsOf<Given[number]>['owners'],
  FactsOf<Given[number]>['parents']
>
export function allOf(...rules: unknown[]): unknown {
  return frozen({ allOf: rules })
}

/**
 * A row matches if its columns hold these values.
 *
 * @example
 * anyOf('organization', where({ org_id: null }))
 */
export function where<const Values extends Readonly<Record<string, Constant>>>(
  values: Values,
): Rule<keyof Values & string, never, never, never, never>
export function where(values: object): unknown {
  return frozen({ where: values })
}

type Sides<Given> = FactsOf<NonNullable<Given[keyof Given & ('read' | 'write')]>>

/**
 * Gives a table one rule for reading and another for writing. Without `write`, no scope writes it.
 * With `columns`, a scope sees only those.
 *
 * @example
 * access({ read: through({ id: 'memberships.user_id' }), columns: ['id', 'email'] })
 */
export function access<
  const Given extends {
    readonly read: AnyRule
    readonly write?: AnyRule
    readonly columns?: readonly string[]
  },
>(
  options: Given,
): Rule<
  Sides<Given>['columns'] | (Given extends { columns: readonly (infer Name)[] } ? Name : never),
  Sides<Given>['references'],
  Sides<Given>['scopes'],
  Given extends { write: infer Write } ? FactsOf<Write>['owners'] : never,
  Given extends { write: infer Write } ? FactsOf<Write>['parents'] : false,
  Given extends { columns: readonly (infer Name)[] } ? Name : string
>
export function access(options: object): unknown {
  return frozen({ access: options })
}

/** A copy, so that the caller's own objects are neither frozen nor able to change the rule. */
function frozen(value: unknown): unknown {
  if (Array.isArray(value)) return Object.freeze(value.map(frozen))
  if (!isRecord(value)) return value
  const entries = Object.entries(value).map(([key, part]) => [key, frozen(part)])
  return Object.freeze(Object.fromEntries(entries))
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(value) === '[object Object]'
}
