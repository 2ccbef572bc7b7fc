import type { FastifyRequest } from 'fastify'
import { InvalidRouteError } from '../errors.js'

/** Gives, or resolves to, `true` for a caller who may use the route. */
export type Guard = (scope: object | undefined, request: FastifyRequest) => unknown

/** A route's `permission` and then its `allow`, as one function. */
export function guardOf(
  { permission, allow }: { readonly permission?: unknown; readonly allow?: unknown },
  label: string,
): Guard | undefined {
  if (allow !== undefined && typeof allow !== 'function') {
    throw new InvalidRouteError(label, 'allow', 'Set it to a function that returns true or false')
  }
  const next = allow as Guard | undefined
  if (permission === undefined) return next
  if (typeof permission !== 'string' || permission === '') {
    throw new InvalidRouteError(label, 'permission', "Set it to one name, such as 'posts:delete'")
  }
  return (scope: { can?: unknown } = {}, request) => {
    if (typeof scope.can !== 'function') {
      throw new InvalidRouteError(label, 'permission', "Give its scope a function 'can'")
    }
    const verdict: unknown = scope.can(permission)
    if (typeof verdict !== 'boolean') {
      throw new InvalidRouteError(label, 'permission', "Have 'can' return true or false")
    }
    return verdict && (next ? next(scope, request) : true)
  }
}
