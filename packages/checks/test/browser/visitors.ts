import pg from 'pg'
import { findFaults, openProfile, press } from './profile.js'
import { link, watch } from './resources.js'
import { startServer } from './server.js'
import { makeVisitorApp } from './visitor-app.js'

/** Values that a browser's inputs are apt to change. */
const AWKWARD = [
  {
    title: '',
    string: ' two\r\nlines ',
    text: '\n\nCRLF\r\nCR\rLF\n ',
    integer: -2147483648,
    bigint: '9223372036854775807',
    float: Number.MAX_VALUE,
    decimal: '12345678901234567890.123456789012345678900',
    boolean: false,
    date: '0001-01-01',
    time: '23:59:59.999999',
    datetime: '9999-12-31T23:59:59.999999Z',
    uuid: '00000000-0000-0000-0000-000000000000',
    json: { a: [null, '</textarea>\r\n'] },
    binary: 'AAEC/w==',
    enum: 'live',
    string_list: ['', ' ', '"', 'a\r\nb', 'a, b'],
    datetime_list: ['2030-01-31T14:30:00.000001Z'],
    json_list: ['text', { a: 1 }],
    enum_list: ['c', 'a', 'c'],
  },
  {
    title: '😀\u00a0\u2028\t',
    done: true,
    string: '',
    text: '',
    float: 5e-324,
    decimal: '0.10',
    time: '14:30:00.12',
    datetime: '2030-03-31T02:30:00.000Z',
    json: '',
    binary: '',
    string_list: [],
    enum_list: [],
  },
  { title: 'Nulls' },
]

/** An app with the session scope, in a time zone that is not the server's. */
export async function checkVisitors(t, { browser }) {
  const site = { browser, ...(await startServer(t, makeVisitorApp(t))) }
  const page = await openProfile(t, site, { timezoneId: 'Asia/Kathmandu', locale: 'de-DE' })
  const read = async (tab, id) => (await (await tab.request.get(`/api/samples/${id}`)).json()).data
  const create = async (data) =>
    (await (await page.request.post('/api/samples', { data })).json()).data

  await t.test('a form that is left untouched changes no value', async (t) => {
    const client = new pg.Client(site.databaseUrl)
    await client.connect()
    t.teardown(() => client.end())
    for (const values of AWKWARD) {
      // The API trims a string and refuses a blank one, but a table may hold either.
      const { id } = await create({ ...values, title: 'Stand-in' })
      const strings = [id, values.title, values.string]
      await client.query('update samples set title = $2, string = $3 where id = $1', strings)
      const { updated_at, ...before } = await read(page, id)
      await page.goto(`/samples/${before.id}/edit`)
      await press(page, 'Save sample')
      const after = await read(page, before.id)
      t.not(after.updated_at, updated_at)
      t.strictSame(after, { ...before, updated_at: after.updated_at })
      t.hasStrict(after, values)
    }
  })

  await t.test("another browser profile gets 404 for the first one's row", async (t) => {
    const { id } = await create({ title: 'Mine' })
    const other = await openProfile(t, site)
    t.equal((await page.goto(`/samples/${id}`)).status(), 200)
    t.equal((await other.goto(`/samples/${id}`)).status(), 404)
    await other.goto('/samples')
    t.match(await other.locator('main').innerText(), 'No samples yet')
  })

  await t.test('axe finds no serious fault in any input, or in its error', async (t) => {
    await page.goto('/samples/new')
    await page.getByLabel('Title').fill('Faulty')
    await page.getByLabel('Json', { exact: true }).fill('{')
    await press(page, 'Save sample')
    t.equal(await page.locator('.fault').innerText(), 'Json must be valid JSON')
    t.same(await findFaults(page), [])
  })

  await t.test('an English browser does not misread a decimal comma', async (t) => {
    const english = await openProfile(t, site, { locale: 'en-US' })
    await english.goto('/samples/new')
    // Sent as a form with a file input would be.
    await english
      .locator('main form')
      .evaluate((form) => form.setAttribute('enctype', 'multipart/form-data'))
    await english.getByLabel('Title').fill('Price')
    await english.getByLabel('Decimal').pressSequentially('19,90')
    await english.getByLabel('Float').pressSequentially('1,234')
    await press(english, 'Save sample')
    t.match(await english.locator('.fault').innerText(), /^Float could mean two numbers/)
    await english.getByLabel('Float').clear()
    await press(english, 'Save sample')
    t.hasStrict(await read(english, english.url().split('/').at(-1)), { decimal: '19.90' })
  })

  await t.test("a time is shown in the reader's zone, also after a refresh", async (t) => {
    await watch(page, '/samples')
    t.equal(await page.locator('#moment').innerText(), '01.02.2030, 02:15')
    await create({ title: 'Refreshed' })
    await link(page, 'Refreshed').waitFor()
    t.equal(await page.locator('#moment').innerText(), '01.02.2030, 02:15')
    t.equal(await page.locator('#day').innerText(), 'That day')
  })

  await t.test('past a few tabs the rest are in a menu, which needs no JavaScript', async (t) => {
    for (const width of [1280, 360]) {
      const viewport = { width, height: 640 }
      const plain = await openProfile(t, site, { javaScriptEnabled: false, viewport })
      await plain.goto('/invoices')
      const nav = plain.getByRole('navigation', { name: 'Main' })
      t.equal(await nav.getByRole('link').count(), 4)
      await nav.getByText('More').click()
      const { x, width: size } = await link(nav, 'Warehouses').boundingBox()
      t.ok(x >= 0 && x + size <= width, 'it is on the screen')
      await link(nav, 'Warehouses').click()
      await plain.getByRole('heading', { name: 'No warehouses yet' }).waitFor()
    }
  })

  await t.test('without JavaScript, every input works, and so does deleting', async (t) => {
    const plain = await openProfile(t, site, { javaScriptEnabled: false })
    const field = (label) => plain.getByLabel(label, { exact: true })
    const typed = {
      Title: 'Typed',
      Text: 'a\nb',
      Integer: '7',
      Bigint: '9007199254740993',
      Float: '0.25',
      Decimal: '19.90',
      Date: '2030-01-31',
      Time: '14:30',
      Datetime: '2030-01-31T14:30',
      'String list': 'a\nb',
    }
    await plain.goto('/samples')
    await plain.getByRole('link', { name: 'New sample' }).click()
    for (const [label, text] of Object.entries(typed)) await field(label).fill(text)
    for (const label of ['Done', 'A', 'C']) await field(label).check()
    await field('Boolean').selectOption('No')
    await field('Enum').selectOption({ label: 'Live' })
    await press(plain, 'Save sample')
    const id = plain.url().split('/').at(-1)
    t.hasStrict(await read(plain, id), {
      text: 'a\nb',
      integer: 7,
      bigint: '9007199254740993',
      float: 0.25,
      decimal: '19.90',
      date: '2030-01-31',
      time: '14:30:00',
      datetime: '2030-01-31T14:30:00.000Z',
      string_list: ['a', 'b'],
      done: true,
      enum_list: ['a', 'c'],
      boolean: false,
      enum: 'live',
      string: null,
    })

    await plain.getByRole('link', { name: 'Edit' }).click()
    await field('Done').uncheck()
    await field('Integer').clear()
    await field('Parent').selectOption('Typed')
    await press(plain, 'Save sample')
    t.hasStrict(await read(plain, id), { done: false, integer: null, parent_id: id })

    await plain.locator('summary', { hasText: 'Delete' }).click()
    await press(plain, 'Yes, delete')
    t.match(await plain.locator('main').innerText(), /Sample deleted.*No samples yet/s)
  })
}
