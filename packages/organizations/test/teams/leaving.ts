import { once } from 'node:events'
import { get } from 'node:http'
import { setImmediate } from 'node:timers/promises'
import { sql } from 'kysely'
import { code } from '../support/world.js'

export async function testLeaving(t, world) {
  const { app, kysely, organizations, createTeam, call, keyOf, addPost, changed, leaveAll, race } =
    world
  const download = ({ user, organization }) =>
    app.inject({ url: `/api/orgs/${organization.slug}/export`, headers: { 'x-user': user.email } })
  const postsOf = async ({ organization }) =>
    (await kysely.selectFrom('posts').select('id').where('org_id', '=', organization.id).execute())
      .length

  await t.test('those who manage an organization rename it', async (t) => {
    const [[, admin, editor], [other]] = [await createTeam('admin', 'editor'), await createTeam()]
    const rename = (scope, body) => call(scope, 'PATCH /orgs/:org', body)
    t.equal((await rename(editor, { name: 'Mine' })).status, 403)
    for (const slug of [other.organization.slug, 'new', 'A B', null]) {
      t.match(
        await rename(admin, { slug }),
        { status: 422, body: { errors: { slug: Array } } },
        slug,
      )
    }
    const { slug, id } = admin.organization
    t.match((await rename(admin, { name: 'Initech' })).body.data, { name: 'Initech', slug })
    t.match((await rename(admin, { slug: 'initech' })).body.data, {
      id,
      name: 'Initech',
      slug: 'initech',
    })
    t.equal((await call(admin, 'GET /orgs/:org')).status, 404)
  })

  await t.test("an export has the organization's rows, and no secret", async (t) => {
    const [[owner, admin], [other]] = [await createTeam('admin'), await createTeam()]
    await addPost(other, { title: 'Theirs' })
    const { id } = await addPost(owner, {
      title: 'A\nb',
      api_secret: 'hush',
      image: Buffer.from('hi'),
      score: 'NaN',
    })
    await keyOf(owner, 'viewer')
    await organizations.invite(owner, { email: 'ada@example.com', role: 'viewer' })
    t.equal((await download(admin)).statusCode, 403)

    const { headers, body } = await download(owner)
    t.match(headers, { 'content-type': 'application/x-ndjson', 'cache-control': 'no-store' })
    const lines = body
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line))
    t.same(lines.map(({ table }) => table).sort(), [
      'invitations',
      'memberships',
      'memberships',
      'organization_keys',
      'organizations',
      'posts',
    ])
    t.same(lines.find(({ table }) => table === 'posts').row, {
      id,
      org_id: owner.organization.id,
      title: 'A\nb',
      image: 'aGk=',
      score: 'NaN',
    })
    t.notMatch(body, /token_hash|hush/)
  })

  await t.test(
    'readers who stall hold two connections at most, and only while they stay',
    async (t) => {
      const origin = await app.listen({ host: '127.0.0.1', port: 0 })
      const owners = []
      for (const _ of [1, 2, 3]) owners.push((await createTeam())[0])
      const stalled = []
      for (const owner of owners.slice(0, 2)) {
        const { id, slug } = owner.organization
        await sql`insert into posts (org_id, title) select ${id}, repeat('x', 50000) from generate_series(1, 600)`.execute(
          kysely,
        )
        const request = get(`${origin}/api/orgs/${slug}/export`, {
          headers: { 'x-user': owner.user.email },
        })
        await once(request, 'response')
        stalled.push(request)
        t.match(
          await download(owner),
          { statusCode: 429, headers: { 'retry-after': '10' } },
          'one for each',
        )
      }
      t.equal((await download(owners[2])).statusCode, 429)

      for (const request of stalled) request.destroy()
      while (world.pool.idleCount < world.pool.totalCount) await setImmediate()
      t.equal((await download(owners[2])).statusCode, 200)
    },
  )

  await t.test('an owner who has just logged in deletes it, and nothing of others', async (t) => {
    const [[owner, admin], [other]] = [await createTeam('admin'), await createTeam()]
    await Promise.all([addPost(owner), addPost(other)])
    const key = await keyOf(owner, 'viewer')
    t.equal((await call(admin, 'DELETE /orgs/:org')).status, 403)
    t.equal((await call(owner, 'DELETE /orgs/:org', undefined, { 'x-stale': '1' })).status, 403)

    t.equal((await call(owner, 'DELETE /orgs/:org')).status, 204)
    t.same(changed.at(-1), { organization: owner.organization.id })
    t.same([await postsOf(owner), await postsOf(other)], [0, 1])
    t.equal((await key.call('GET /orgs/:org')).status, 401)
    t.same((await call(admin, 'GET /orgs')).body.data, [])
    await t.rejects(
      organizations.delete(kysely, other, () => {}),
      code('OPTION'),
      'only in a transaction',
    )
  })

  await t.test('a row outside that depends on it stops the deletion', async (t) => {
    const [owner] = await createTeam()
    await kysely
      .insertInto('citations')
      .values({ post_id: (await addPost(owner)).id })
      .execute()
    t.match(await call(owner, 'DELETE /orgs/:org'), { status: 409, body: code('STILL_REFERENCED') })
    t.same([await postsOf(owner), await world.roleOf(owner)], [1, 'owner'])
  })

  await t.test('leaving all is all or nothing', async (t) => {
    const [[alone], [owner, admin], [host]] = [
      await createTeam(),
      await createTeam('admin'),
      await createTeam(),
    ]
    const { user } = alone
    await Promise.all([alone, owner, host].map((scope) => addPost(scope)))
    await organizations.addMember(host.organization, user, 'viewer')
    await organizations.addMember(owner.organization, user, 'owner')
    await organizations.removeMember(owner, owner.user.id)
    await t.rejects(leaveAll({ user }), {
      ...code('STILL_OWNER'),
      statusCode: 409,
      message: owner.organization.slug,
    })
    t.equal((await organizations.list({ user })).data.length, 3)

    await organizations.changeRole({ ...owner, user }, admin.user.id, { role: 'owner' })
    await leaveAll({ user })
    t.same((await organizations.list({ user })).data, [])
    t.equal(await organizations.find(alone.organization.id), null)
    t.same(await Promise.all([alone, owner, host].map(postsOf)), [0, 1, 1])
  })

  await t.test('of two owners who leave at once, one stays', async (t) => {
    const [first, second] = await createTeam('owner', 'viewer')
    const outcomes = await race(first.organization, [() => leaveAll(first), () => leaveAll(second)])
    t.same(outcomes, ['done', code('STILL_OWNER').code])
  })
}
