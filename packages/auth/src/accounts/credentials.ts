import { createLookUp, digest, isToken } from '@fastify-scopes/resources/internal'
import { sql } from 'kysely'
import { NotLoggedInError } from '../errors.js'
import type { OpenStore, Store, User } from './store.js'
import { fromNow, isLive, LIFETIME } from './tokens.js'
import { lockUser, toUser, type UserRow } from './users.js'

/** What a request is logged in with. It holds no secret. */
export interface Credential {
  readonly id: string
  readonly kind: 'session' | 'api'
  /** `null` for an API token that lasts until it is revoked. */
  readonly expiresAt: Date | null
}

export interface Caller {
  user: User
  credential: Credential
  isRecent: boolean
}

/** Other bearer tokens, such as an organization's keys, cost no query. */
export async function findByApiToken(store: Store, token: string): Promise<Caller | null> {
  return isToken(token) ? findCaller(store, 'api', digest(token)) : null
}

export function findBySession(store: Store, id: string): Promise<Caller | null> {
  return findCaller(store, 'session', id)
}

type LookUps = Record<Credential['kind'], ReturnType<typeof lookUpFor>>

const lookUps = new WeakMap<Store, LookUps>()

function lookUpFor(store: Store, kind: Credential['kind']) {
  const column = kind === 'api' ? 'token_hash' : 'id'
  const renewBefore = fromNow(LIFETIME.session - LIFETIME.betweenRenewals)
  return createLookUp(store.db, [[store.tokens, column]], (key) =>
    store.db
      .selectFrom(`${store.tokens} as t`)
      .innerJoin(`${store.users} as u`, 'u.id', 't.user_id')
      .selectAll('u')
      // No column that an app adds to its users is named like these.
      .select([
        't.id as $id',
        't.expires_at as $expires',
        sql<boolean>`t.created_at > ${fromNow(-LIFETIME.recentLogIn)}`.as('$recent'),
        sql<boolean>`t.expires_at < ${renewBefore}`.as('$due'),
      ])
      .where(`t.${column}`, '=', key)
      .where('t.kind', '=', kind)
      .where(isLive('t.expires_at'))
      .where('u.confirmed_at', 'is not', null),
  )
}

/** One query, and once a day a second one that renews a session. */
async function findCaller(
  store: Store,
  kind: Credential['kind'],
  key: string | Buffer,
): Promise<Caller | null> {
  const byKind = lookUps.get(store) ?? {
    api: lookUpFor(store, 'api'),
    session: lookUpFor(store, 'session'),
  }
  lookUps.set(store, byKind)
  const row = await byKind[kind](key)
  if (!row) return null

  const { $id: id, $expires, $recent, $due, ...user } = row
  const isSession = kind === 'session'
  const expiresAt = isSession && $due ? await renewSession(store, id) : $expires
  if (expiresAt === undefined) return null
  return { user: toUser(user), credential: { id, kind, expiresAt }, isRecent: isSession && $recent }
}

/** Leaves `created_at`, so that use never counts as a recent log-in. */
async function renewSession(store: Store, id: string): Promise<Date | null | undefined> {
  const renewed = await store.db
    .updateTable(store.tokens)
    .set({ expires_at: fromNow(LIFETIME.session) })
    .where('id', '=', id)
    .returning('expires_at')
    .executeTakeFirst()
  return renewed?.expires_at
}

/** Locks the caller's user, and throws if the credential was revoked since the request began. */
export async function lockCaller(
  store: OpenStore,
  caller: { user: Pick<User, 'id'>; credential: Pick<Credential, 'id'> },
): Promise<UserRow> {
  const user = await lockUser(store, caller.user.id)
  const credential = await store.db
    .selectFrom(store.tokens)
    .select('id')
    .where('id', '=', caller.credential.id)
    .forUpdate()
    .executeTakeFirst()
  if (!user || !credential) throw new NotLoggedInError()
  return user
}
