// An app with a sign-up of its own, as docs/reference/isolation-check.md imagines it.
import type { UserScope } from './own-config.js'

export { checkIsolation } from '@fastify-scopes/testing'

export declare const url: string
export declare function signUp(email: string): Promise<{ scope: UserScope; token: string }>
export declare function createPost(scope: UserScope, input: { title: string }): Promise<void>
export declare function createTenant(): Promise<{
  scope: UserScope
  headers: { authorization: string }
  fileName: string
}>
export declare function addMember(
  scope: UserScope,
  role: string,
): Promise<{ scope: UserScope; headers: { authorization: string } }>
export declare function createKey(scope: UserScope): Promise<string>
