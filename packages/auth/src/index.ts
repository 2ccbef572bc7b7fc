export type { ApiToken } from './accounts/api-tokens.js'
export {
  type Accounts,
  type AccountsOptions,
  createAccounts,
} from './accounts/create-accounts.js'
export type { Credential } from './accounts/credentials.js'
export type { Account, Revocation } from './accounts/store.js'
export type { Auth, Authentication } from './auth/auth.js'
export type { AuthLimits, AuthMails, AuthOptions } from './auth/options.js'
export { createAuth } from './create-auth.js'
