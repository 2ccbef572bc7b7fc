import { follow } from './stream.js'
import { idOf, issueOf, send } from './tenants.js'
import { until } from './until.js'

/** Each tenant has logged in on `a`, and has its CSRF token from `b`. */
export async function checkSharing(t, [a, b], [ada, bob]) {
  await t.test('a session, a form and its flash', async (t) => {
    t.match(await send(b, ada, 'GET /api/users/me'), { status: 200, text: ada.mark })
    const post = (_csrf) => {
      const form = new URLSearchParams({ ...issueOf(ada, 'By form'), _csrf })
      return send(a, ada, `POST /orgs/${ada.slug}/issues`, form)
    }
    t.equal((await post(bob.csrf)).status, 403)
    const { status, headers } = await post(ada.csrf)
    t.equal(status, 303)
    const page = await send(b, ada, `GET ${headers.get('location')}`)
    t.match(page.text, /Issue created.*By form/s)
  })

  await t.test('a rate limit', async (t) => {
    const attempt = async (instance, address) => {
      const stranger = { cookies: new Map(), address }
      return (await send(instance, stranger, 'POST /api/users/log-in', { token: 'fst_no' })).status
    }
    const attempts = Array.from({ length: 40 }, (_, n) => attempt([a, b][n % 2], '192.0.2.1'))
    t.same((await Promise.all(attempts)).sort(), [...Array(30).fill(401), ...Array(10).fill(429)])
    t.equal(await attempt(a, '192.0.2.2'), 401, 'another address behind the proxy has its own')
  })

  await t.test('events, and a log-out', async (t) => {
    const [adas, bobs] = [await follow(t, a, ada), await follow(t, a, bob)]
    const write = async (tenant) =>
      idOf(await send(b, tenant, `POST ${tenant.issues}`, issueOf(tenant, 'heard')))
    const ids = [await write(ada), await write(bob)]
    await until('both have heard', () => adas.events.length > 0 && bobs.events.length > 0)
    t.same(adas.events, [{ type: 'created', id: ids[0] }])
    t.same(bobs.events, [{ type: 'created', id: ids[1] }])

    const copy = { ...ada, cookies: new Map(ada.cookies) }
    t.equal((await send(b, ada, 'DELETE /api/users/log-out')).status, 204)
    t.equal((await send(a, copy, 'GET /api/users/me')).status, 401)
    await until('the stream has ended and is refused', () => adas.refusal)
    t.same(adas.statuses, [200, 401])
    await write(bob)
    await until('the other stream hears more', () => bobs.events.length > 1)
    t.same(bobs.statuses, [200])
  })
}
