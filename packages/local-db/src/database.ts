export interface Database {
  /** On the local server: a role that owns its database and is no superuser. */
  readonly url: string
  /** False when `DATABASE_URL` or the `url` option replaced the local server. */
  readonly local: boolean
  /** The same database as a superuser, for untrusted extensions. Local server only. */
  readonly superuserUrl: string | undefined
  /** Lets go of the server. If nobody else holds it, resolves once it has stopped. */
  close(): Promise<void>
}
