import type { Generated, Kysely, Selectable, Transaction } from 'kysely'

/** What this package reads of every user. */
export interface User {
  id: string
  email: string
  confirmed_at: Date | null
}

/** A row of the app's users table, without the password's hash. */
export type Account<Table> = Omit<Selectable<Table>, 'hashed_password'> & User

/** The sessions and API tokens of one user that are ending. */
export interface Revocation {
  userId: string
  credentialIds: string[]
}

export type TokenKind = 'session' | 'api' | 'log-in' | 'email-change'

export interface Tables {
  users: {
    id: Generated<string>
    email: string
    hashed_password: string | null
    confirmed_at: Date | null
    updated_at: Generated<Date>
  }
  tokens: {
    id: Generated<string>
    user_id: string
    kind: TokenKind
    /** A session has none: its id is kept in the cookie session, which the server alone writes. */
    token_hash: Buffer | null
    name: string | null
    sent_to: string | null
    created_at: Generated<Date>
    expires_at: Date | null
  }
}

/** One scope's tables. Their real names pose as the keys of `Tables`, so that queries are typed. */
export interface Store {
  db: Kysely<Tables>
  users: 'users'
  tokens: 'tokens'
  onRevoke?(trx: Transaction<Tables>, revocation: Revocation): unknown
}

/** A store whose queries run in one transaction. */
export interface OpenStore extends Store {
  db: Transaction<Tables>
}

export function inTransaction<Result>(
  store: Store,
  work: (store: OpenStore) => Promise<Result>,
): Promise<Result> {
  if (store.db.isTransaction) return work(store as OpenStore)
  return store.db
    .transaction()
    .setIsolationLevel('read committed')
    .execute((db) => work({ ...store, db }))
}
