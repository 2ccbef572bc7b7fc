import type { FastifyPluginAsync, FastifyRequest } from 'fastify'
import type { ApiToken } from '../accounts/api-tokens.js'
import type { Credential } from '../accounts/credentials.js'

export interface Authentication<User> {
  user: User
  credential: Credential
}

export interface RoutesOptions {
  /** Deletes the caller's account, with `accounts.deleteUser`. Only with it is there a `DELETE …/me`. */
  deleteAccount?(request: FastifyRequest): Promise<unknown>
}

/**
 * What a request can do with one table's accounts. Each operation validates its input and holds
 * all of its own checks, so a page's handler can call it just as the JSON routes do.
 */
export interface Auth<User> {
  /** The JSON routes. Register them with a prefix, such as `/api`. */
  readonly routes: FastifyPluginAsync<RoutesOptions>

  /** The `registration` option, for pages to follow. */
  readonly registration: boolean

  /** The bytes that the JSON routes take in a body, for pages to follow. */
  readonly bodyLimit: number

  /** Who calls: by the bearer token if there is one, and otherwise by the cookie. */
  authenticate(request: FastifyRequest): Promise<Authentication<User> | null>

  /** Throws unless the caller has a session whose log-in is at most 10 minutes old. */
  requireRecentLogIn(request: FastifyRequest): Promise<Authentication<User>>

  /** Takes `{ email }`. Makes the account if it is new, and mails a log-in link. */
  register(request: FastifyRequest, input: unknown): Promise<void>

  /** Takes `{ email }`. Mails a log-in link if the address has an account. */
  sendLogInLink(request: FastifyRequest, input: unknown): Promise<void>

  /** Takes `{ token }` or `{ email, password }`, and optionally `remember_me`. */
  logIn(request: FastifyRequest, input: unknown): Promise<User>

  /** Revokes the session or API token that the request came with, if any. */
  logOut(request: FastifyRequest): Promise<void>

  /**
   * Takes `{ password }`, and optionally `revoke_api_tokens`. Ends every other session, and mails
   * the owner. Needs a recent log-in.
   */
  changePassword(request: FastifyRequest, input: unknown): Promise<User>

  /** Takes `{ email }`, and mails a link there. Needs a recent log-in. */
  requestEmailChange(request: FastifyRequest, input: unknown): Promise<void>

  /** Takes that link's `{ token }`. Needs a recent log-in. */
  confirmEmailChange(request: FastifyRequest, input: unknown): Promise<User>

  /** Takes `{ name }`, and optionally `expires_at`. Needs a recent log-in. */
  createApiToken(request: FastifyRequest, input: unknown): Promise<ApiToken & { token: string }>

  /** Runs `work`, which deletes the caller's account, and logs out. Needs a recent log-in. */
  deleteAccount(request: FastifyRequest, work: () => Promise<unknown>): Promise<void>
}
