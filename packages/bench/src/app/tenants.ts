import { randomBytes, randomUUID } from 'node:crypto'
import { sign } from '@fastify/cookie'
import { createToken, digest } from '@fastify-scopes/resources/internal'
import pg from 'pg'
import { SESSION_SECRET } from './servers.js'

const TENANTS = 1000
const PROJECTS_EACH = 60
const TIME = '2030-01-31T14:30:00.123Z'
const LOG_IN_MS = 14 * 24 * 60 * 60 * 1000

export interface Tenant {
  readonly slug: string
  readonly token: string
  /** Opens a stored session of the generated app. */
  readonly sessionCookie: string
  /** In the order of their ids, and as the API shows them. */
  readonly projects: readonly { readonly id: string }[]
}

/** Gives each organization one member, with an API token and a session, and its projects. */
export async function seedTenants(url: string): Promise<Tenant[]> {
  const expiresAt = Date.now() + LOG_IN_MS
  const tenants = Array.from({ length: TENANTS }, (_, index) => ({
    slug: `tenant-${index}`,
    org: randomUUID(),
    user: randomUUID(),
    logIn: randomUUID(),
    token: createToken(),
    session: randomBytes(24).toString('base64url'),
    projects: Array.from({ length: PROJECTS_EACH }, () => randomUUID())
      .sort()
      .map((id, place) => ({
        id,
        name: `Project ${place}`,
        description: 'A sentence or two about what this project is for, and who looks after it.',
        created_at: TIME,
        updated_at: TIME,
      })),
  }))
  const rows = {
    users: tenants.map(({ user, slug }) => ({
      id: user,
      email: `${slug}@example.com`,
      confirmed_at: TIME,
    })),
    users_tokens: tenants.flatMap(({ user: user_id, token, logIn }) => [
      {
        id: randomUUID(),
        user_id,
        kind: 'api',
        token_hash: `\\x${digest(token).toString('hex')}`,
        expires_at: null,
      },
      { id: logIn, user_id, kind: 'session', expires_at: new Date(expiresAt) },
    ]),
    sessions: tenants.map(({ session, logIn }) => ({
      sid: digest(session).toString('hex'),
      sess: { logIns: { users: { id: logIn, expiresAt, remember: false } } },
      expire: new Date(expiresAt),
    })),
    organizations: tenants.map(({ org, slug }) => ({ id: org, name: slug, slug })),
    memberships: tenants.map(({ org, user }) => ({ org_id: org, user_id: user, role: 'member' })),
    projects: tenants.flatMap(({ org, projects }) =>
      projects.map((it) => ({ org_id: org, ...it })),
    ),
  }

  const client = new pg.Client(url)
  await client.connect()
  try {
    for (const [table, values] of Object.entries(rows)) {
      const columns = Object.keys(values[0] ?? {}).join(', ')
      const source = `json_populate_recordset(null::${table}, $1)`
      await client.query(`insert into ${table} (${columns}) select ${columns} from ${source}`, [
        JSON.stringify(values),
      ])
    }
    await client.query(`vacuum analyze ${Object.keys(rows).join(', ')}`)
  } finally {
    await client.end()
  }
  return tenants.map(({ slug, token, session, projects }) => ({
    slug,
    token,
    sessionCookie: encodeURIComponent(sign(session, SESSION_SECRET)),
    projects,
  }))
}
