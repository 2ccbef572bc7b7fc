// The example's projects, as one would write them with Fastify and stock Kysely alone.
import { createHash } from 'node:crypto'
import cookie from '@fastify/cookie'
import helmet from '@fastify/helmet'
import { type Static, Type } from '@sinclair/typebox'
import Fastify from 'fastify'
import { type Generated, Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'

interface Database {
  users: { id: string; email: string }
  users_tokens: { user_id: string; token_hash: Buffer; expires_at: Date | null }
  organizations: { id: string; slug: string }
  memberships: { org_id: string; user_id: string; role: string }
  projects: Input & {
    org_id: string
    id: Generated<string>
    created_at: Generated<Date>
    updated_at: Generated<Date>
  }
}

const Time = Type.String({ format: 'date-time' })
const Id = Type.String({ format: 'uuid' })
const Text = Type.Unsafe<string | null>({ type: ['string', 'null'] })
const Input = Type.Object({ name: Type.String({ maxLength: 255 }), description: Text })
type Input = Static<typeof Input>
const Project = Type.Object({ id: Id, ...Input.properties, created_at: Time, updated_at: Time })
const One = Type.Object({ data: Project })
const Page = Type.Object({ data: Type.Array(Project), nextCursor: Text })
const Paging = Type.Object({
  limit: Type.Integer({ minimum: 1, maximum: 200, default: 50 }),
  cursor: Type.Optional(Id),
})
const columns = ['id', 'name', 'description', 'created_at', 'updated_at'] as const

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL })
const db = new Kysely<Database>({ dialect: new PostgresDialect({ pool }) })
const app = Fastify({ logger: true })
await app.register(helmet)
await app.register(cookie)

app.decorateRequest('orgId', '')
app.addHook<{ Params: { org: string } }>('onRequest', async (request, reply) => {
  const token = request.headers.authorization?.slice('Bearer '.length) ?? request.cookies.token
  if (!token) return reply.code(401).send()
  const user = await db
    .selectFrom('users_tokens')
    .innerJoin('users', 'users.id', 'user_id')
    .select(['users.id', 'email', 'expires_at'])
    .where('token_hash', '=', createHash('sha256').update(token).digest())
    .executeTakeFirst()
  if (!user || (user.expires_at && user.expires_at < new Date())) return reply.code(401).send()
  const membership = await db
    .selectFrom('organizations')
    .innerJoin('memberships', 'org_id', 'organizations.id')
    .select(['org_id', 'role'])
    .where('slug', '=', request.params.org)
    .where('user_id', '=', user.id)
    .executeTakeFirst()
  if (!membership) return reply.code(404).send()
  request.setDecorator('orgId', membership.org_id)
})

app.get<{ Params: { id: string } }>(
  '/api/orgs/:org/projects/:id',
  { schema: { params: Type.Object({ id: Id }), response: { 200: One } } },
  async (request, reply) => {
    const data = await db
      .selectFrom('projects')
      .select(columns)
      .where('org_id', '=', request.getDecorator<string>('orgId'))
      .where('id', '=', request.params.id)
      .executeTakeFirst()
    return data ? { data } : reply.code(404).send()
  },
)

app.get<{ Querystring: Static<typeof Paging> }>(
  '/api/orgs/:org/projects',
  { schema: { querystring: Paging, response: { 200: Page } } },
  async (request) => {
    const { limit, cursor } = request.query
    let query = db
      .selectFrom('projects')
      .select(columns)
      .where('org_id', '=', request.getDecorator<string>('orgId'))
    if (cursor) query = query.where('id', '>', cursor)
    const rows = await query
      .orderBy('id')
      .limit(limit + 1)
      .execute()
    const data = rows.slice(0, limit)
    return { data, nextCursor: rows.length > limit ? data.at(-1)?.id : null }
  },
)

app.post<{ Body: Input }>(
  '/api/orgs/:org/projects',
  { schema: { body: Input, response: { 201: One } } },
  async (request, reply) => {
    const { name, description } = request.body
    const data = await db
      .insertInto('projects')
      .values({ org_id: request.getDecorator<string>('orgId'), name, description })
      .returning(columns)
      .executeTakeFirstOrThrow()
    reply.code(201).header('location', `${request.url}/${data.id}`)
    return { data }
  },
)

await app.listen({ host: process.env.HOST, port: Number(process.env.PORT) })
