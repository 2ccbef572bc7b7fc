import { createOrganizationsApi } from '@fastify-scopes/organizations'
import { createTestDatabase } from '@fastify-scopes/testing'
import { betterAuth } from 'better-auth'
import { getMigrations } from 'better-auth/db/migration'
import Fastify from 'fastify'
import scopes from 'fastify-scopes'
import { Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'
import { importSample } from './samples.js'

const TABLES = `
  create table organizations (
    id uuid primary key default gen_random_uuid(), name text, slug text unique, created_at timestamptz default now());
  create table memberships (
    org_id uuid references organizations, user_id text references "user", role text,
    created_at timestamptz default now(), primary key (org_id, user_id));
  create table invitations (
    org_id uuid, id uuid default gen_random_uuid(), email text, role text, token_hash bytea, invited_by text,
    expires_at timestamptz, created_at timestamptz default now())`

export async function testBetterAuth(t) {
  const { url, drop } = await createTestDatabase()
  const pool = new pg.Pool({ connectionString: url }).on('error', () => {})
  const app = Fastify()
  t.teardown(async () => {
    await app.close()
    await pool.end()
    await drop()
  })
  const mailed = new Map()
  const options = {
    database: pool,
    baseURL: 'http://127.0.0.1',
    secret: 'a secret of the test, long enough to be taken',
    telemetry: { enabled: false },
    emailAndPassword: { enabled: true },
    emailVerification: {
      sendOnSignUp: true,
      sendVerificationEmail: async ({ user, token }) => void mailed.set(user.email, token),
    },
  }
  await (await getMigrations(options)).runMigrations()
  await pool.query(TABLES)
  const auth = betterAuth(options)
  const kysely = new Kysely({ dialect: new PostgresDialect({ pool }) })
  const { resolveUserScope } = await importSample('Better Auth', { '../auth.js': { auth } })
  const { organizations, resolveOrganizationScope } = await importSample('With our organizations', {
    '../db/connection.js': { kysely },
  })

  await app.register(scopes, {
    scopes: {
      user: { accessPath: ['user', 'id'], resolve: resolveUserScope },
      organization: {
        parent: 'user',
        accessPath: ['organization', 'id'],
        routePrefix: '/orgs/:org',
        routeAccessPath: ['organization', 'slug'],
        resolve: resolveOrganizationScope,
      },
    },
  })
  const api = createOrganizationsApi({
    organizations,
    mails: { invitation: ({ url }) => ({ subject: 'Join', text: url.split('/').at(-1) }) },
    mailer: { url: (path) => path, send: ({ to, text }) => mailed.set(to, text) },
    enforceLimit() {},
  })
  await app.register(api.routes)
  app.post('/orgs/:org/posts', { config: { permission: 'posts:create' } }, async () => ({}))

  async function signUp(email) {
    const body = { email, name: email, password: 'correct horse battery' }
    const { headers, response } = await auth.api.signUpEmail({ body, returnHeaders: true })
    const cookie = headers.get('set-cookie').split(';')[0]
    const call = async (method, url, payload = {}) =>
      (await app.inject({ method, url, payload, headers: { cookie } })).statusCode
    t.equal(await call('POST', '/orgs'), 401, 'an address that is not verified gets no scope')
    await auth.api.verifyEmail({ query: { token: mailed.get(email) } })
    return { id: response.user.id, email, call }
  }
  const [ada, bob] = [await signUp('ada@example.com'), await signUp('bob@example.com')]
  const post = (user) => user.call('POST', '/orgs/acme/posts')

  t.equal(await ada.call('POST', '/orgs', { name: 'Acme', slug: 'acme' }), 201)
  t.same([await post(ada), await post(bob)], [200, 404])
  t.equal(
    await ada.call('POST', '/orgs/acme/invitations', { email: bob.email, role: 'viewer' }),
    201,
  )
  t.equal(await bob.call('POST', '/invitations/accept', { token: mailed.get(bob.email) }), 200)
  t.equal(await post(bob), 403)
  t.equal(await bob.call('PATCH', `/orgs/acme/members/${bob.id}`, { role: 'editor' }), 403)
  t.equal(await ada.call('PATCH', `/orgs/acme/members/${bob.id}`, { role: 'editor' }), 200)
  t.equal(await post(bob), 200)
}
