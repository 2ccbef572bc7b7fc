import { randomUUID } from 'node:crypto'
import { createOrganizations } from '@fastify-scopes/organizations'
import { sql } from 'kysely'
import { code } from '../support/world.js'
import { roles } from './world.js'

export async function testRoles(t, world, released) {
  const { kysely, organizations, createTeam, createUser, call, changed } = world

  await t.test('a role holds what its list names, and nothing else', async (t) => {
    const asked = ['posts:read', 'posts:publish', 'tags:read', 'tags:delete', 'members:manage']
    const held = (role) => asked.filter(organizations.can(role))
    t.same(held('owner'), asked)
    t.same(held('editor'), ['posts:read', 'posts:publish', 'tags:read'])
    t.same(held('viewer'), ['posts:read', 'tags:read'])
    for (const role of ['dropped', 'constructor', undefined]) t.same(held(role), [], role)
    for (const odd of ['', 'posts', 'posts:read:all', undefined])
      t.equal(organizations.can('owner')(odd), false)
    t.same(asked.filter(released.organizations.can('member')), [
      'posts:read',
      'tags:read',
      'tags:delete',
    ])
    t.same(released.organizations.roles, ['owner', 'admin', 'member'])
  })

  await t.test('roles that cannot work are refused at once', async (t) => {
    for (const given of [
      [],
      { viewer: ['*:read'] },
      { owner: ['*:read'], editor: ['posts:update'] },
      { owner: '*' },
      { owner: ['*'], editor: ['posts'] },
      { owner: ['*'], editor: ['post*:read'] },
      { owner: ['*'], 'two words': [] },
    ]) {
      t.throws(
        () => createOrganizations({ kysely, roles: given }),
        code('OPTION'),
        JSON.stringify(given),
      )
    }
    const narrow = createOrganizations({ kysely, roles: { owner: ['*:read'] } })
    t.same(narrow.rolesManagedBy('owner'), ['owner'], 'an owner always manages the team')
  })

  await t.test(
    'nobody grants more than they hold, to a member, an invitation or a key',
    async (t) => {
      const names = Object.keys(roles)
      const allowed = {
        owner: names,
        admin: ['admin', 'recruiter', 'editor', 'viewer', 'guest'],
        recruiter: ['recruiter', 'viewer', 'guest'],
        editor: [],
        viewer: [],
        guest: [],
      }
      const team = await createTeam(...names.slice(1))
      for (const scope of team) {
        const granted = { member: [], invitation: [], key: [] }
        for (const role of names) {
          const user = await createUser()
          await organizations.addMember(scope.organization, user, 'viewer')
          const answers = {
            member: await call(scope, `PATCH /orgs/:org/members/${user.id}`, { role }),
            invitation: await call(scope, 'POST /orgs/:org/invitations', {
              email: `${randomUUID()}@example.com`,
              role,
            }),
            key: await call(scope, 'POST /orgs/:org/keys', { name: 'Script', role }),
          }
          for (const [what, { status }] of Object.entries(answers))
            if (status !== 403) granted[what].push(status < 300 ? role : status)
        }
        const expected = allowed[scope.role]
        t.same(granted, { member: expected, invitation: expected, key: expected }, scope.role)
        t.same(organizations.rolesManagedBy(scope.role), expected)
      }
      const [, , recruiter, editor] = team
      t.equal((await call(recruiter, `DELETE /orgs/:org/members/${editor.user.id}`)).status, 403)
    },
  )

  await t.test('a role that may not see the members can still leave', async (t) => {
    const [, viewer, guest] = await createTeam('viewer', 'guest')
    t.equal((await call(viewer, 'GET /orgs/:org/members')).status, 200)
    t.equal((await call(guest, 'GET /orgs/:org/members')).status, 403)
    t.equal((await call(guest, `DELETE /orgs/:org/members/${guest.user.id}`)).status, 204)
  })

  await t.test('a change of role is announced, and a dropped role can be replaced', async (t) => {
    const [owner, { user, organization }] = await createTeam('editor')
    await sql`update memberships set role = 'dropped' where user_id = ${user.id}`.execute(kysely)
    t.ok(organizations.manages('admin', 'dropped'))
    changed.length = 0
    for (const role of ['viewer', 'viewer'])
      await organizations.changeRole(owner, user.id, { role })
    t.same(changed, [{ organization: organization.id, user: user.id }])
  })

  await t.test("a role that the first release's tables refuse says what to do", async (t) => {
    const [{ organization }] = await released.createTeam()
    const named = createOrganizations({ kysely: released.kysely, roles })
    await t.rejects(named.addMember(organization, await released.createUser(), 'viewer'), {
      message: /memberships_role_check refuses. Drop/,
    })
  })

  await t.test('an invitation knows an address in both spellings of its domain', async (t) => {
    const [owner] = await createTeam()
    const [unicode, punycode] = ['eva@bücher.example', 'eva@xn--bcher-kva.example']
    const invite = (email) => organizations.invite(owner, { email, role: 'viewer' })
    const storeInPunycode = () =>
      sql`update invitations set email = ${punycode} where email = ${unicode}`.execute(kysely)
    t.equal((await invite(punycode)).invitation.email, unicode)
    await storeInPunycode()
    const { token } = await invite(unicode)
    t.equal((await organizations.listInvitations(owner)).data.length, 1, 'it replaces an older one')
    await storeInPunycode()
    await organizations.acceptInvitation({ user: await createUser(unicode) }, { token })
    await t.rejects(invite(punycode), { errors: { email: ['already belongs to a member'] } })
  })

  await t.test("a user's organizations are capped, however many ask at once", async (t) => {
    const capped = createOrganizations({ kysely, roles, maxPerUser: 3 })
    const [owner] = await createTeam()
    const user = await createUser()
    const create = () => capped.create({ user }, { name: 'One', slug: `a-${randomUUID()}` })
    const outcomes = await Promise.allSettled(Array.from({ length: 8 }, create))
    t.same(
      outcomes.flatMap(({ reason }) => reason?.code ?? []),
      Array(5).fill(code('TOO_MANY').code),
    )
    const { token } = await capped.invite(owner, { email: user.email, role: 'viewer' })
    await t.rejects(capped.acceptInvitation({ user }, { token }), code('TOO_MANY'))
    t.ok(await capped.previewInvitation(token), 'the invitation is not spent')
    t.same(await capped.listForMenu({ user }), (await capped.list({ user })).data)
  })

  await t.test('the menu of a user with thousands reads a hundred', async (t) => {
    const user = await createUser()
    await sql`with made as (
        insert into organizations (name, slug) select 'Many', 'many-' || n from generate_series(1, 5000) as n returning id)
      insert into memberships (org_id, user_id, role) select id, ${user.id}, 'owner' from made`.execute(
      kysely,
    )
    await sql`analyze`.execute(kysely)
    t.equal((await organizations.listForMenu({ user })).length, 12)
    const { rows } = await world.pool.query(
      `explain (analyze, format json) ${world.queries.at(-1)}`,
      [user.id, 100, 12],
    )
    const read = (node) => [
      node['Actual Rows'] * node['Actual Loops'],
      ...(node.Plans ?? []).flatMap(read),
    ]
    t.equal(Math.max(...read(rows[0]['QUERY PLAN'][0].Plan)), 100)
  })
}
