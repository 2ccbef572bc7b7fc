import { isUuid } from '@fastify-scopes/resources/internal'
import type { Insertable, Kysely, Transaction } from 'kysely'
import { checkOptions, kyselyRule } from '../check-options.js'
import { UnknownUserError } from '../errors.js'
import { type ApiToken, createApiToken, listApiTokens, revokeApiToken } from './api-tokens.js'
import { type Credential, lockCaller } from './credentials.js'
import { deleteUser } from './deletion.js'
import { createLink } from './links.js'
import {
  type Account,
  inTransaction,
  type OpenStore,
  type Revocation,
  type Store,
} from './store.js'
import { deleteExpiredTokens, revokeTokens } from './tokens.js'
import { createConfirmedUser, findUserRow, lockUser, toUser, type UserRow } from './users.js'

export interface AccountsOptions<Database, Name> {
  /** The plain instance, which sees every row. */
  kysely: Kysely<Database>
  /** The users table. */
  table: Name
  /** `<table>_tokens` unless given. */
  tokensTable?: string
  /** Runs inside the transaction that ends sessions or API tokens. Throwing rolls it back. */
  onRevoke?(trx: Transaction<Database>, revocation: Revocation): unknown
}

type Owner = { readonly id: string }

type NewUser<Table> = Omit<Insertable<Table>, 'email' | 'hashed_password' | 'confirmed_at'> & {
  email: string
  password?: string
}

interface Deletion {
  /** An open transaction that sees every row, as `tx.unscoped(reason)` is. */
  trx: { readonly isTransaction: boolean }
  /** That of the request which asks for it. If it has been revoked since, this throws a 401. */
  credential?: Credential | undefined
  /** Deletes or hands over the user's rows, in that transaction and while the user is locked. */
  erase?(): unknown
}

/** The accounts of one table. It trusts its caller: requests go through `createAuth`. */
export interface Accounts<Table> {
  /** Makes a user whose address counts as confirmed. */
  createUser(values: NewUser<Table>): Promise<Account<Table>>
  /** Finds a user, confirmed or not, by id or by address. */
  findUser(idOrEmail: string): Promise<Account<Table> | null>
  hasPassword(user: Owner): Promise<boolean>
  /** The token of a log-in link: good for one use, within 15 minutes. */
  createLogInToken(user: Owner): Promise<string>
  /** Only this result holds the token. */
  createApiToken(
    user: Owner,
    values: { name: string; expires_at?: Date | string | null },
  ): Promise<ApiToken & { token: string }>
  /** The tokens that have not expired, oldest first. */
  listApiTokens(user: Owner): Promise<ApiToken[]>
  revokeApiToken(user: Owner, id: string): Promise<void>
  /** Ends all of a user's sessions, API tokens and pending links. */
  revokeCredentials(user: Owner): Promise<void>
  /** Ends a user's credentials and deletes the row. Throws a 409 if other rows depend on it. */
  deleteUser(user: Owner, deletion: Deletion): Promise<void>
  /** Returns how many went. The routes call it every 15 minutes. */
  deleteExpiredTokens(): Promise<number>
}

const stores = new WeakMap<object, Store>()

export function storeOf(accounts: object): Store | undefined {
  return stores.get(accounts)
}

/**
 * Connects to nothing until a method is called, so `scopes.config.ts` can import it.
 *
 * @example
 * const accounts = createAccounts({ kysely, table: 'users' })
 * const ada = await accounts.createUser({ email: 'ada@example.com' })
 */
export function createAccounts<Database, Name extends keyof Database & string>(
  options: AccountsOptions<Database, Name>,
): Accounts<Database[Name]> {
  const { kysely, table, tokensTable = `${table}_tokens`, onRevoke } = options
  checkOptions('createAccounts()', options, {
    kysely: kyselyRule(kysely),
    table: ["a table's name without a schema, such as 'users'", isTableName(table)],
    tokensTable: ["a table's name without a schema", isTableName(tokensTable)],
    onRevoke: ['a function', onRevoke === undefined || typeof onRevoke === 'function'],
  })
  const store = { db: kysely, users: table, tokens: tokensTable, onRevoke } as unknown as Store

  const accounts = Object.freeze(methodsOf(store))
  stores.set(accounts, store)
  // Rows are selected whole, so they have the columns of the app's table.
  return accounts as unknown as Accounts<Database[Name]>
}

function methodsOf(store: Store): Accounts<object> {
  return {
    createUser: async (values) => createConfirmedUser(store, values),
    async findUser(idOrEmail) {
      const row = await findUserRow(store, idOrEmail)
      return row ? toUser(row) : null
    },
    hasPassword: async (user) => Boolean((await findUserRow(store, idOf(user)))?.hashed_password),
    createLogInToken: (user) =>
      inTransaction(store, async (store) => {
        const { id, email } = await lockOwner(store, user)
        return createLink(store, 'log-in', id, email)
      }),
    createApiToken: (user, values) =>
      createApiToken(store, values, (store) => lockOwner(store, user)),
    listApiTokens: async (user) => listApiTokens(store, idOf(user)),
    revokeApiToken: async (user, id) => revokeApiToken(store, idOf(user), id),
    revokeCredentials: (user) =>
      inTransaction(store, async (store) => {
        const { id } = await lockOwner(store, user)
        await revokeTokens(store, (where) => where('user_id', '=', id))
      }),
    async deleteUser(user, deletion) {
      const { trx, credential, erase } = deletion ?? {}
      checkOptions(
        'deleteUser()',
        { ...deletion },
        {
          trx: ['an open transaction, such as tx.unscoped(reason)', trx?.isTransaction === true],
          credential: ["a scope's credential", credential === undefined || isUuid(credential?.id)],
          erase: ['a function', erase === undefined || typeof erase === 'function'],
        },
      )
      const open = { ...store, db: trx } as OpenStore
      const id = idOf(user)
      await (credential ? lockCaller(open, { user, credential }) : lockOwner(open, user))
      await deleteUser(open, id, erase)
    },
    deleteExpiredTokens: () => deleteExpiredTokens(store),
  }
}

async function lockOwner(store: OpenStore, user: Owner): Promise<UserRow> {
  const row = await lockUser(store, idOf(user))
  if (!row) throw new UnknownUserError()
  return row
}

function idOf(user: Owner | null | undefined): string {
  if (!isUuid(user?.id)) throw new UnknownUserError()
  return user.id
}

function isTableName(name: unknown): boolean {
  return typeof name === 'string' && /^[a-z_]\w*$/i.test(name)
}
