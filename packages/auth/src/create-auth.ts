import { createApiToken } from './accounts/api-tokens.js'
import { type Caller, lockCaller } from './accounts/credentials.js'
import type { Account, User } from './accounts/store.js'
import type { Auth, Authentication } from './auth/auth.js'
import { Callers } from './auth/callers.js'
import { deleteAccount } from './auth/deletion.js'
import { logIn, logOut } from './auth/log-in.js'
import { mailLogInLink } from './auth/log-in-links.js'
import { type AuthOptions, readOptions } from './auth/options.js'
import { changePassword, confirmEmailChange, requestEmailChange } from './auth/settings.js'
import { RegistrationClosedError } from './errors.js'
import { BODY_LIMIT } from './input/fields.js'
import { addRoutes } from './routes/routes.js'

/**
 * Has no side effects, so `scopes.config.ts` can import it. The app registers the plugins
 * `sessions`, `mailer` and `rate-limits` of this package, and then the routes.
 *
 * @example
 * const userAuth = createAuth({ accounts, scope: 'user', mails })
 * await app.register(userAuth.routes, { prefix: '/api' })
 */
export function createAuth<Table>(options: AuthOptions<Table>): Auth<Account<Table>> {
  const setup = readOptions(options)
  const callers = new Callers(setup.store)

  const auth: Auth<User> = {
    routes: async (app, options) => addRoutes(app, setup, auth, options),
    registration: setup.registration,
    bodyLimit: BODY_LIMIT,
    async authenticate(request) {
      const caller = await callers.find(request)
      return caller && toAuthentication(caller)
    },
    requireRecentLogIn: async (request) => toAuthentication(await callers.requireRecent(request)),
    async register(request, input) {
      if (!setup.registration) throw new RegistrationClosedError()
      await mailLogInLink(setup, request, input, 'register')
    },
    sendLogInLink: (request, input) => mailLogInLink(setup, request, input, 'log-in'),
    logIn: (request, input) => logIn(setup, callers, request, input),
    logOut: (request) => logOut(setup, callers, request),
    changePassword: (request, input) => changePassword(setup, callers, request, input),
    requestEmailChange: (request, input) => requestEmailChange(setup, callers, request, input),
    confirmEmailChange: (request, input) => confirmEmailChange(setup, callers, request, input),
    async createApiToken(request, input) {
      const caller = await callers.requireRecent(request)
      return createApiToken(setup.store, input, (store) => lockCaller(store, caller))
    },
    deleteAccount: (request, work) => deleteAccount(callers, request, work),
  }
  // Rows are selected whole, so they have the columns of the app's table.
  return Object.freeze(auth) as Auth<Account<Table>>
}

function toAuthentication({ user, credential }: Caller): Authentication<User> {
  return { user, credential }
}
