type Action = 'read' | 'create' | 'update' | 'delete'

const GUARDS = { read: 'mayRead', create: 'mayCreate', update: 'mayUpdate', delete: 'mayDelete' }

/** The code by which a resource asks `scope.can`. A scope without one gets none of it. */
export interface Checks {
  readonly isOn: boolean
  /** Whether views and the menu can ask too. Plumbing of the app's own gives them no way to. */
  readonly inViews: boolean
  /** A permission as a literal. The table is the resource's own unless another is given. */
  permission(action: Action, table?: string): string
  /** The statement that opens a function. */
  authorize(...actions: Action[]): string
  /** The name of a route's options for an action, in the code that `around` gives it. */
  guard(action: Action, around?: (name: string) => string): string
  /** `code` if the scope may read the table, and else `otherwise`. */
  ifReadable(table: string | undefined, code: string, otherwise?: string): string
  /** What a view puts before the markup that needs a permission, and after it. */
  only(action: Action, table?: string): string
  readonly end: string
}

/** `guardsWrites` is for rows of no scope, which all may read and not all write. */
export function checksOf(
  own: string,
  { isOn = false, inViews = false, guardsWrites = false } = {},
): Checks {
  const permission = (action: Action, table = own): string => `'${table}:${action}'`
  return {
    isOn,
    inViews,
    permission,
    authorize: (...actions) =>
      isOn ? `authorize(scope, ${actions.map((action) => permission(action)).join(', ')})` : '',
    guard(action, around = String) {
      if (isOn) return around(GUARDS[action])
      return guardsWrites && action !== 'read' ? around('writing') : ''
    },
    ifReadable(table, code, otherwise) {
      if (!isOn || table === undefined) return code
      const can = `scope.can(${permission('read', table)})`
      return otherwise ? `${can} ? ${code} : ${otherwise}` : `${can} && ${code}`
    },
    only: (action, table) => (inViews ? `<% if (it.can(${permission(action, table)})) { %>` : ''),
    end: inViews ? '<% } %>' : '',
  }
}
