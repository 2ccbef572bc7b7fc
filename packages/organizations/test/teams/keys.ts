import { createHash } from 'node:crypto'
import { sql } from 'kysely'
import { code } from '../support/world.js'

export async function testKeys(
  t,
  { kysely, organizations, createTeam, call, keyOf, changed, queries },
) {
  await t.test('a key is stored hashed, and reaches its organization alone', async (t) => {
    const [[owner], [stranger]] = [await createTeam(), await createTeam()]
    const key = await keyOf(owner, 'viewer')
    const row = await kysely
      .selectFrom('organization_keys')
      .selectAll()
      .where('id', '=', key.id)
      .executeTakeFirst()
    t.same(row.token_hash, createHash('sha256').update(key.token).digest())
    t.notMatch(JSON.stringify([row, await call(owner, 'GET /orgs/:org/keys')]), key.token.slice(8))

    t.match(await key.call('GET /orgs/:org'), { status: 200, body: { data: { role: 'viewer' } } })
    t.equal((await key.call('GET /orgs/:org/members')).body.data.length, 1)
    const foreign = await key.call(`GET /orgs/${stranger.organization.slug}`)
    t.same([foreign.status, foreign.body], [404, (await call(owner, 'GET /orgs/nowhere')).body])
    t.equal((await key.call('GET /orgs')).status, 401)
    t.equal((await key.call('POST /orgs', { name: 'A', slug: 'a' })).status, 401)
    t.equal((await call(stranger, `DELETE /orgs/:org/keys/${key.id}`)).status, 404)
  })

  await t.test('a key does what its role may, short of what needs a person', async (t) => {
    const [owner, editor] = await createTeam('editor')
    const [weak, strong] = [await keyOf(owner, 'editor'), await keyOf(owner, 'owner')]
    const remove = (key) => key.call(`DELETE /orgs/:org/members/${editor.user.id}`)
    t.same([(await remove(weak)).status, (await remove(strong)).status], [403, 204])
    t.equal((await weak.call('GET /orgs/:org/keys')).status, 403)
    for (const [line, body] of [
      ['POST /orgs/:org/keys', { name: 'More', role: 'viewer' }],
      ['POST /orgs/:org/invitations', { email: 'a@example.com', role: 'viewer' }],
      [`PATCH /orgs/:org/members/${owner.user.id}`, { role: 'owner' }],
      ['DELETE /orgs/:org'],
    ]) {
      t.match(await strong.call(line, body), { status: 403, body: code('NEEDS_USER') }, line)
    }
  })

  await t.test('a key outlives its maker, and ends when it is revoked', async (t) => {
    const [owner, admin] = await createTeam('admin')
    const [key, owners] = [await keyOf(admin, 'admin'), await keyOf(owner, 'owner')]
    t.equal((await call(admin, `DELETE /orgs/:org/keys/${owners.id}`)).status, 403)
    t.equal((await owners.call('GET /orgs/:org')).status, 200)
    await organizations.removeMember(owner, admin.user.id)
    t.equal((await key.call('GET /orgs/:org')).status, 200)

    t.equal((await call(owner, `DELETE /orgs/:org/keys/${key.id.toUpperCase()}`)).status, 204)
    t.same(changed.at(-1), { credential: key.id })
    t.equal((await key.call('GET /orgs/:org')).status, 401)
    t.equal((await call(owner, 'DELETE /orgs/:org/keys/1')).status, 404)
  })

  await t.test('its use is noted once a minute, and other tokens cost no query', async (t) => {
    const [owner] = await createTeam()
    const { id, token, last_used_at } = await keyOf(owner, 'viewer')
    async function costOf(given) {
      const before = queries.length
      await organizations.findKey(given)
      return queries.length - before
    }
    t.same([last_used_at, await costOf(token), await costOf(`bearer  ${token}`)], [null, 2, 1])
    await sql`update organization_keys set last_used_at = now() - interval '61 seconds' where id = ${id}`.execute(
      kysely,
    )
    t.same([await costOf(token), await costOf(token)], [2, 1])
    t.type((await organizations.listKeys(owner)).data[0].last_used_at, Date)
    for (const other of [undefined, '', token.replace('key_', ''), `${token}x`, `Basic ${token}`]) {
      t.equal(await costOf(other), 0)
    }
  })

  await t.test('bad input is a 422, and an organization has 100 keys', async (t) => {
    const [owner] = await createTeam()
    const { status, body } = await call(owner, 'POST /orgs/:org/keys', {
      name: 'a\nb',
      role: 'member',
    })
    t.same([status, Object.keys(body.errors)], [422, ['name', 'role']])
    await sql`insert into organization_keys (org_id, name, role, token_hash)
      select ${owner.organization.id}, 'Old', 'viewer', '' from generate_series(1, 99)`.execute(
      kysely,
    )
    await keyOf(owner, 'viewer')
    await t.rejects(
      organizations.createKey(owner, { name: 'More', role: 'viewer' }),
      code('TOO_MANY_KEYS'),
    )
    const first = await organizations.listKeys(owner, { limit: 60 })
    t.equal((await organizations.listKeys(owner, { cursor: first.nextCursor })).data.length, 40)
  })
}
