import { ClientError } from './errors.js'

/**
 * Throws a 403 unless `scope.can` allows each of the permissions.
 *
 * @example
 * authorize(scope, 'posts:delete')
 */
export function authorize<Scope extends { can(permission: never): boolean }>(
  scope: Scope,
  ...permissions: [Parameters<Scope['can']>[0], ...Parameters<Scope['can']>[0][]]
): void {
  // The codes are those of `db.for` and of a route's `permission`, which refuse the same things.
  if (typeof scope !== 'object' || scope === null) {
    const error = new Error('authorize() needs a scope object. Pass request.requireScope(name).')
    throw Object.assign(error, { code: 'FST_SCOPES_MISSING_SCOPE' })
  }
  for (const permission of permissions) {
    // Untyped code may have no `can`, or one whose promise would pass for a yes.
    if (typeof scope.can === 'function' && scope.can(permission) === true) continue
    const hint =
      typeof scope.can === 'function' ? '' : " The scope has no 'can': build it with Scope.for."
    throw new ClientError(
      403,
      'FST_SCOPES_FORBIDDEN',
      `This needs the permission '${permission}'.${hint}`,
    )
  }
}
