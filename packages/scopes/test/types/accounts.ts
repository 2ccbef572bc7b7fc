import type { FastifyRequest } from 'fastify'

export interface User {
  id: string
}
export interface UserScope {
  user: User
}
export interface OrganizationScope extends UserScope {
  organization: { id: string; slug: string }
  role: 'owner' | 'member'
  can(permission: 'posts:read' | 'posts:delete'): boolean
}

export const Scope = {
  forUser: (user: User | undefined): UserScope | null => (user ? { user } : null),
}

export async function findUser(request: FastifyRequest) {
  const id = request.headers.authorization
  return id ? { id } : undefined
}

export declare function putOrganizationIfMember(
  scope: UserScope,
  slug: string,
): Promise<OrganizationScope | null>

export type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false
export declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void
