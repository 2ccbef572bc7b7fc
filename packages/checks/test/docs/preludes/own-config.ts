// An app whose config is the sample's. Nothing here may import an example's config.
import type { FastifyRequest, RouteHandlerMethod } from 'fastify'

type User = { id: string }
export type UserScope = { user: User }
type MemberScope = UserScope & { organization: { id: string; slug: string }; role: string }

export declare const Scope: { forUser(user: User | null): UserScope | null }
export declare function findUser(request: FastifyRequest): Promise<User | null>
export declare function putOrganizationIfMember(
  scope: UserScope,
  slug: string,
): Promise<MemberScope | null>
export declare const blog: {
  listPosts(scope: Omit<MemberScope, 'user'>): Promise<{ title: string }[]>
}
export declare const closeOrganization: RouteHandlerMethod
