import { createAccounts, createAuth } from '@fastify-scopes/auth'
import mailer from '@fastify-scopes/auth/mailer'
import rateLimits from '@fastify-scopes/auth/rate-limits'
import sessions from '@fastify-scopes/auth/sessions'
import Fastify from 'fastify'
import scopes, { sessionScope } from 'fastify-scopes'
import { kysely } from './database.js'

export const BASE_URL = 'https://app.example'
export const PASSWORD = 'correct horse battery'
export const SECRET = 'a secret of thirty-two characters or more'

export const revocations = []
export const accounts = createAccounts({
  kysely,
  table: 'users',
  onRevoke: (trx, revocation) => revocations.push({ ...revocation, inside: trx.isTransaction }),
})
export const admins = createAccounts({ kysely, table: 'admins' })

export const mails = {
  register: ({ url }) => ({ subject: 'Welcome', text: `Confirm at ${url}` }),
  logIn: ({ url }) => ({ subject: 'Log in', text: `Log in at ${url}` }),
  changeEmail: ({ url }) => ({ subject: 'New address', text: `Confirm at ${url}` }),
}

export async function buildApp(t, options = {}) {
  const userAuth = createAuth({ accounts, scope: 'user', mails, ...options.auth })
  const adminAuth = createAuth({ accounts: admins, scope: 'admin', mails, registration: false })
  const accessPath = ['user', 'id']
  const lines = []
  const stream = { write: (line) => lines.push(line) }
  const app = Fastify({ logger: { stream, ...options.logger }, ...options.server })
  t.teardown(() => app.close())

  await options.before?.(app)
  await app.register(sessions, { kysely, secret: SECRET, secure: false, ...options.sessions })
  await app.register(mailer, options.mailer ?? { baseUrl: BASE_URL, mailbox: true })
  await app.register(rateLimits, { kysely })
  await app.register(scopes, {
    scopes: {
      user: { default: true, accessPath, resolve: userAuth.authenticate },
      admin: { assignKey: 'currentAdmin', accessPath, resolve: adminAuth.authenticate },
      session: sessionScope({ assignKey: 'currentVisitor' }),
    },
  })
  await app.register(userAuth.routes, { prefix: '/api', ...options.routes })
  await app.register(adminAuth.routes, { prefix: '/api' })
  for (const scope of ['user', 'session']) {
    const handler = async (request) => request.requireScope(scope)
    app.route({ method: ['GET', 'POST'], url: `/${scope}`, config: { scope }, handler })
  }
  await app.ready()
  return Object.assign(app, { logged: () => lines.join('') })
}

let counter = 0

export function newEmail() {
  return `person${++counter}@example.com`
}

/** A browser at an address of its own. Paths without a leading slash are under /api/users. */
export function browser(app, headers = {}) {
  const jar = {}
  const remoteAddress = `10.0.${++counter >> 8}.${counter & 255}`
  const send = (method) => async (path, payload, more) => {
    const response = await app.inject({
      method,
      url: path.startsWith('/') ? path : `/api/users/${path}`,
      payload,
      remoteAddress,
      cookies: { ...jar },
      headers: { ...headers, ...more },
    })
    for (const { name, value } of response.cookies) {
      if (value) jar[name] = value
      else delete jar[name]
    }
    return response
  }
  const client = { get: send('GET'), post: send('POST'), put: send('PUT'), delete: send('DELETE') }
  return {
    ...client,
    jar,
    status: async () => (await client.get('me')).statusCode,
    copy() {
      const twin = browser(app, headers)
      Object.assign(twin.jar, jar)
      return twin
    },
  }
}

export function bearer(token) {
  return { authorization: `Bearer ${token}` }
}

export function newUser(values = {}) {
  return accounts.createUser({ email: newEmail(), ...values })
}

export async function logIn(app, user, more = {}) {
  const client = browser(app)
  const token = await accounts.createLogInToken(user)
  const response = await client.post('log-in', { token, ...more })
  if (response.statusCode !== 200) throw new Error(response.body)
  return Object.assign(client, { response })
}

export async function mailTo(app, email) {
  return (await app.mailer.mailbox()).filter(({ to }) => to === email)
}

export async function mailedToken(app, email) {
  return (await mailTo(app, email))[0].text.split('/').at(-1)
}

export function outcome(response) {
  return `${response.statusCode} ${response.json().code?.replace('FST_SCOPES_AUTH_', '')}`
}
