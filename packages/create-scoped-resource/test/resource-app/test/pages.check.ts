import './support/database.js'
import t from 'tap'
import * as blog from '../src/blog/index.js'
import { db } from '../src/db/index.js'
import * as samples from '../src/samples/index.js'
import { logInMember } from './support/accounts.js'
import { buildTestApp } from './support/app.js'
import { commentFixture } from './support/fixtures/comments.js'
import { postFixture } from './support/fixtures/posts.js'
import { follow, submitForm } from './support/pages.js'
import { logInSession } from './support/session-scope.js'

const app = await buildTestApp(t)
const MARKUP = `"'><script>alert(1)</script><%= 1 %>`

async function logIn() {
  const { client, scope } = await logInMember(app)
  const path = (rest: string) => app.scopePath('organization', scope as never, rest)
  const create = (list: string, fields: Record<string, string | string[]>) =>
    submitForm(client, path(`${list}/new`), path(list), fields)
  return { client, scope, path, create }
}

const fingerprintsOf = (html: string) =>
  /name="_fingerprints" value="([^"]*)"/.exec(html)?.[1] ?? ''
const selectOf = (html: string, name: string) =>
  new RegExp(`<select[^>]* name="${name}".*?</select>`, 's').exec(html)?.[0] ?? ''

t.test('what is typed becomes the right value', async (t) => {
  const { client, scope } = await logInSession(app)
  const cases: [string, string | string[], unknown][] = [
    ['string', ' é ', 'é'],
    ['decimal', '19,90', '19.90'],
    ['string', '', null],
    ['text', 'a\r\n\r\nb', 'a\n\nb'],
    ['integer', ' 007 ', 7],
    ['bigint', '-9223372036854775808', '-9223372036854775808'],
    ['float', '1e-7', 1e-7],
    ['decimal', '-.50', '-0.50'],
    ['boolean', 'false', false],
    ['time', '14:30', '14:30:00'],
    ['datetime', '2030-01-31T14:30', '2030-01-31T14:30:00.000Z'],
    ['datetime', '2030-01-31 14:30:00.000001+01:00', '2030-01-31T13:30:00.000001Z'],
    ['json', '{ "a": [null] }', { a: [null] }],
    ['binary', 'AAEC\r\nAw==\r\n', 'AAECAw=='],
    ['enum_list', ["it's", 'é, "b"'], ["it's", 'é, "b"']],
    ['string_list', 'a, b\r\n\r\n""\r\n"c\\nd"\r\n', ['a, b', '', 'c\nd']],
    ['json_list', '"a"\r\n[1]', ['a', [1]]],
    ['boolean_list', 'yes\r\nfalse', [true, false]],
  ]
  for (const [name, typed, value] of cases) {
    const { headers } = await submitForm(client, '/samples/new', '/samples', { [name]: typed })
    const sample = await samples.getSample(scope, headers.location?.split('/').at(-1) ?? '')
    t.strictSame(Reflect.get(sample, name), value, `${name} ${JSON.stringify(typed)}`)
  }
})

t.test('a bad value has its message beside it, and is kept', async (t) => {
  const { client, scope } = await logInSession(app)
  const cases = [
    ['string', 'a'.repeat(256), 'at most 255'],
    ['integer', '1.5', 'a whole number'],
    ['integer', '2147483648', 'from -2147483648 to 2147483647'],
    ['bigint', '9223372036854775808', '64 bits'],
    ['float', '1e999', 'a number'],
    ['decimal', '1,234', 'could mean two numbers'],
    ['date', '2023-02-29', 'a date that exists'],
    ['time', '24:00', 'a time of day'],
    ['datetime', '1/2/2024', 'a date and time'],
    ['uuid', '1', 'a UUID'],
    ['json', '{a}', 'valid JSON'],
    ['json', '[9007199254740993]', 'lose digits'],
    ['binary', 'AA', 'base64'],
    ['integer_list', '1\nx', 'on line 2'],
  ] as const
  for (const [name, typed, message] of cases) {
    const fields = { [name]: typed, text: 'Kept' }
    const { statusCode, body } = await submitForm(client, '/samples/new', '/samples', fields)
    t.equal(statusCode, 422, `${name} ${typed.slice(0, 20)}`)
    t.match(body, new RegExp(`id="field-${name}-error">[^<]*${message}`))
    t.ok(body.includes(`value="${typed}"`) || body.includes(`\n${typed}</textarea>`))
    t.match(body, '\nKept</textarea>')
  }
  const twice = await submitForm(client, '/samples/new', '/samples', { string: ['a', 'b'] })
  t.match(twice.body, 'must be sent once')
  t.strictSame((await samples.listSamples(scope)).data, [])
})

t.test('text stays text on every page', async (t) => {
  const { client, scope, path, create } = await logIn()
  const { id } = await postFixture(scope, { title: MARKUP, body: `</textarea>${MARKUP}` })
  const comment = await commentFixture(scope, { post_id: id })
  const urls = [
    '/posts',
    `/posts/${id}`,
    `/posts/${id}/edit`,
    '/comments',
    '/comments/new',
    `/comments/${comment.id}`,
  ]
  const taken = await create('/posts', { title: MARKUP })
  t.match(taken.body, 'Title is already taken')

  for (const { body, headers } of [
    taken,
    ...(await Promise.all(urls.map((url) => client.get(path(url))))),
  ]) {
    t.match(body, '&lt;script&gt;alert(1)')
    t.notMatch(body, /<script(?! type="module" src=)/)
    t.match(headers['content-security-policy'], "script-src 'self';")
  }
})

t.test(
  'a redacted field is never shown, and is kept unless it is replaced or removed',
  async (t) => {
    const { client, scope, path } = await logIn()
    const { id } = await postFixture(scope, { secret: 'hunter2' })
    const url = path(`/posts/${id}`)
    const save = (fields: Record<string, string>) => submitForm(client, `${url}/edit`, url, fields)
    const stored = async () =>
      (await db.for(scope).selectFrom('posts').select('secret').executeTakeFirstOrThrow()).secret

    for (const page of [path('/posts'), url, `${url}/edit`]) {
      t.notMatch((await client.get(page)).body, 'hunter2')
    }
    const refused = await save({ title: '', secret: 'hunter3' })
    t.match(refused.body, 'Enter it again')
    t.notMatch(refused.body, 'hunter')

    for (const [fields, secret] of [
      [{ secret: '' }, 'hunter2'],
      [{ secret: 'hunter3' }, 'hunter3'],
      [{ secret: '', 'secret-clear': 'true' }, null],
    ] as const) {
      t.equal((await save(fields)).statusCode, 303)
      t.equal(await stored(), secret)
    }
  },
)

t.test('a save leaves what someone else changed in another field', async (t) => {
  const { client, scope, path } = await logIn()
  const { id } = await postFixture(scope, { title: 'Old', body: 'Old', published: false })
  const url = path(`/posts/${id}`)
  const _fingerprints = fingerprintsOf((await client.get(`${url}/edit`)).body)
  await blog.updatePost(scope, id, { body: 'Theirs', published: true })

  const refused = await submitForm(client, url, url, { _fingerprints, title: '', body: 'Old' })
  t.equal(fingerprintsOf(refused.body), _fingerprints)
  await submitForm(client, url, url, { _fingerprints, title: 'Mine', body: 'Old' })
  t.hasStrict(await blog.getPost(scope, id), { title: 'Mine', body: 'Theirs', published: true })
})

t.test('with very many rows', async (t) => {
  const { client, scope, path, create } = await logIn()
  const oldest = await postFixture(scope, { title: 'Oldest' })
  const comment = await commentFixture(scope, { post_id: oldest.id })
  const rows = Array.from({ length: 1100 }, (_, n) => ({ title: `Post ${n}` }))
  await db.for(scope).insertInto('posts').values(rows).execute()

  await t.test('a select is bounded, and keeps the current row', async (t) => {
    const blank = selectOf((await client.get(path('/comments/new'))).body, 'post_id')
    t.equal(blank.match(/<option value="[^"]/g)?.length, 1000)
    t.notMatch(blank, 'Oldest')
    const edit = await client.get(path(`/comments/${comment.id}/edit`))
    t.match(selectOf(edit.body, 'post_id'), `value="${oldest.id}" selected>Oldest`)
  })

  await t.test('a row that is not listed is chosen by its id', async (t) => {
    const others = { country_id: comment.country_id, plan_id: comment.plan_id, post_id: '' }
    const created = await create('/comments', { ...others, 'post_id-id': ` ${oldest.id} ` })
    t.match((await follow(client, created)).body, `/posts/${oldest.id}">Oldest</a></dd>`)
    const refused = await create('/comments', { ...others, 'post_id-id': 'nonsense' })
    t.match(refused.body, /Post must be a UUID.*name="post_id-id"[^>]* value="nonsense"/s)
  })

  await t.test('the pages of the list hold each row once', async (t) => {
    const ids: string[] = []
    for (let url: string | undefined = path('/posts'); url; ) {
      const { body }: { body: string } = await client.get(url)
      ids.push(...(body.match(/<tr id="[^"]+/g) ?? []))
      url = /rel="next" href="([^"]+)/.exec(body)?.[1]
    }
    t.equal(ids.length, 1101)
    t.equal(new Set(ids).size, 1101)
    t.match(
      (await client.get(path(`/posts?cursor=${'f'.repeat(8)}-ffff-ffff-ffff-${'f'.repeat(12)}`)))
        .body,
      'No more posts',
    )
  })
})

t.test('a row that others refer to is not deleted, and its page says why', async (t) => {
  const { client, scope, path } = await logIn()
  const { post_id } = await commentFixture(scope)
  const url = path(`/posts/${post_id}`)
  const page = await follow(client, await submitForm(client, url, `${url}/delete`))
  t.equal(page.statusCode, 200)
  t.match(page.body, /role="alert">Other records refer to this one/)
})

t.test('a bad address or body gets an error page', async (t) => {
  const { client, path } = await logIn()
  for (const [response, status] of [
    [await client.get(path('/posts/nonsense')), 404],
    [await client.get(path('/comments/99999999999999999999/edit')), 404],
    [await client.get(path('/posts?cursor=nonsense')), 422],
    [await client.get(path('/posts?cursor=a&cursor=b')), 422],
    [await client.post(path('/posts'), { title: 'JSON' }), 415],
    [
      await submitForm(client, path('/posts/new'), path('/posts'), { body: 'a'.repeat(2 ** 20) }),
      413,
    ],
  ] as const) {
    t.equal(response.statusCode, status)
    t.match(response.headers['content-type'], 'text/html')
  }
})
