import {
  access,
  allOf,
  anyOf,
  protectTable,
  protectTables,
  scopeDatabase,
  type TableDeclarations,
  through,
  where,
} from '@fastify-scopes/kysely'
import type { Generated, Kysely } from 'kysely'
import { config, scope } from './database.js'

export interface Tracker {
  users: { id: string; email: string; password: string }
  members: { org_id: string; user_id: string }
  projects: { id: Generated<number>; org_id: string; archived: boolean }
  issues: { id: Generated<number>; project_id: number; title: string }
  sites: { user_id: string | null; team_id: string | null }
  templates: { id: number; org_id: string | null }
  avatars: { user_id: string; url: string }
}
declare const kysely: Kysely<Tracker>
const { scopes } = config

export const tables = {
  users: access({ read: through({ id: 'members.user_id' }), columns: ['id', 'email'] }),
  members: 'organization',
  projects: allOf('organization', where({ archived: false })),
  issues: through({ project_id: 'projects.id' }),
  sites: anyOf({ user: 'user_id' }, { organization: 'team_id' }),
  templates: access({
    read: anyOf('organization', where({ org_id: null })),
    write: 'organization',
  }),
  avatars: through({ user_id: 'users.id' }),
} as const satisfies TableDeclarations<Tracker, typeof scopes>

export const db = scopeDatabase(kysely, { scopes, tables })
export const handle = db.for(scope)
export const all = db.across([scope])
await protectTables(kysely, { scopes, tables })
await protectTable(kysely, 'issues', tables.issues)

declare function issues(rule: TableDeclarations<Tracker, typeof scopes>['issues']): void
issues(through({ project_id: 'members.org_id' }, { user: 'user_id' }))
issues(through({ project_id: 'project.id' })) // refused: project.id
issues(through({ project_id: 'projects.key' })) // refused: projects.key
issues(through({ parent_id: 'projects.id' })) // refused: parent_id
issues(through({ project_id: 'projects.id' }, { user: 'user_id' })) // refused: projects.user_id
issues(through({ project_id: 'projects.id' }, 'team')) // refused: team
issues(anyOf('organization', where({ state: 'open' }))) // refused: state
issues(allOf('organization', { user: 'author' })) // refused: author
issues(access({ read: 'organization', columns: ['id', 'name'] })) // refused: name
issues(access({ read: 'organization', write: where({ done: true }) })) // refused: done

const user = await handle.selectFrom('users').selectAll().executeTakeFirstOrThrow()
user satisfies { id: string; email: string }
user.password satisfies string // refused: password
handle.selectFrom('users').select('password') // refused: password
handle.selectFrom('users').where('password', '=', 'a') // refused: password
handle.deleteFrom('users').execute() // refused: read-only
handle.insertInto('avatars').values({ user_id: 'a', url: 'b' }) // refused: read-only

handle.insertInto('projects').values({ archived: false })
handle.insertInto('templates').values({ id: 1 })
handle.insertInto('sites').values({ user_id: 'ada' })
handle.insertInto('issues').values({ project_id: 1, title: 'a' })
handle.insertInto('issues').values({ title: 'a' }) // refused: project_id

all.selectFrom('issues').innerJoin('projects', 'projects.id', 'project_id').select('title')
all.selectFrom('users').select('password') // refused: password
all.updateTable('issues').set({ title: 'a' }) // refused: read-only
all.deleteFrom('members').execute() // refused: read-only

const count: number = await db.transaction(async (tx) => {
  const same: typeof db = tx
  same.unscoped('log-in').selectFrom('users').select('password')
  tx.for(scope).selectFrom('users').select('password') // refused: password
  return tx.transaction(() => 1)
})
count.toFixed()
