import { eraseScope, exportScope, scopeDatabase } from '@fastify-scopes/kysely'
import { sql } from 'kysely'
import { buildApp } from '../support/app.js'
import { up } from '../support/migration.js'
import { createUsers, createWorld } from '../support/world.js'

export const roles = {
  owner: ['*'],
  admin: ['*'],
  recruiter: ['*:read', 'members:manage', 'keys:manage'],
  editor: ['*:read', 'posts:*'],
  viewer: ['*:read'],
  guest: ['posts:read'],
}

const SCHEMA = `
  alter table memberships drop constraint memberships_role_check;
  alter table invitations drop constraint invitations_role_check;
  create table organization_keys (
    org_id uuid not null references organizations on delete cascade, id uuid default gen_random_uuid(),
    name text not null, role text not null, token_hash bytea not null, last_used_at timestamptz,
    created_at timestamptz not null default now(), primary key (org_id, id));
  create table posts (
    id serial primary key, org_id uuid not null references organizations,
    title text, api_secret text, image bytea, score float8);
  create table citations (post_id integer references posts)`

/** An app with roles of its own, keys, and posts. `changed` has what `onAccessChange` heard. */
export async function createTeamsWorld(t) {
  const changed = []
  async function migrate(db) {
    await createUsers(db)
    await up(db)
    await sql.raw(SCHEMA).execute(db)
  }
  const world = await createWorld(t, migrate, {
    roles,
    onAccessChange: (_trx, ids) => changed.push(ids),
  })
  const { kysely, organizations } = world
  const db = scopeDatabase(kysely, {
    scopes: { organization: { accessPath: ['organization', 'id'], schemaKey: 'org_id' } },
    tables: {
      memberships: 'organization',
      invitations: 'organization',
      organization_keys: 'organization',
      posts: 'organization',
    },
  })
  const inTransaction = (method) => (scope) =>
    db.transaction((tx) =>
      organizations[method](tx.unscoped('test'), scope, (organization) =>
        eraseScope(tx, 'organization', { organization }),
      ),
    )
  const lifecycle = {
    export: (scope) =>
      organizations.export(scope, exportScope(db, 'organization', scope), { posts: ['apiSecret'] }),
    delete: inTransaction('delete'),
    requireRecentLogIn({ headers }) {
      if (headers['x-stale']) throw Object.assign(new Error('Log in again.'), { statusCode: 403 })
    },
  }
  const resolveAlone = (request) => organizations.findKey(request.headers.authorization)
  const { app, call } = await buildApp(t, world, { keys: true, lifecycle }, { resolveAlone })

  async function keyOf(scope, role) {
    const { body } = await call(scope, 'POST /orgs/:org/keys', { name: 'Script', role })
    const headers = { authorization: `Bearer ${body.data.token}` }
    const as = { organization: scope.organization }
    return { ...body.data, call: (line, payload = undefined) => call(as, line, payload, headers) }
  }
  const addPost = ({ organization }, values = {}) =>
    kysely
      .insertInto('posts')
      .values({ org_id: organization.id, ...values })
      .returning('id')
      .executeTakeFirst()

  return { ...world, app, call, changed, keyOf, addPost, leaveAll: inTransaction('leaveAll') }
}
