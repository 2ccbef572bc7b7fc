import {
  accounts,
  browser,
  buildApp,
  logIn,
  mailedToken,
  newEmail,
  newUser,
  PASSWORD,
} from '../support/app.js'
import { rows, whileLocked } from '../support/database.js'

const TAKEN = { errors: { email: ['is already taken'] } }
const spellings = (name) => [`${name}@bücher.example`, `${name}@xn--bcher-kva.example`]

/** A confirmed account whose address is stored as it was typed. */
async function storedAs(email) {
  const { id } = await newUser({ password: PASSWORD })
  await rows('update users set email = $2 where id = $1', id, email)
  return { id, email }
}

export async function addressesSuite(t) {
  const app = await buildApp(t)

  async function register(email) {
    await browser(app).post('register', { email })
    const [{ to }] = await app.mailer.mailbox()
    return { ...(await accounts.findUser(email)), to, token: await mailedToken(app, to) }
  }
  const idAfter = async (body) => (await browser(app).post('log-in', body)).json().data?.id

  async function startChange(email) {
    const client = await logIn(app, await newUser())
    await client.put('email', { email })
    const token = await mailedToken(app, (await app.mailer.mailbox())[0].to)
    return () => client.post('email/confirm', { token })
  }

  t.test('every spelling of an international domain leads to one account', async (t) => {
    for (const emails of [
      [...spellings('eva'), 'eva@XN--BCHER-KVA.example', 'eva@ｂücher.example'],
      spellings('ida').reverse(),
      ['eva@ｅxample.com', 'eva@example.com'],
      ['eva@bücher.xn--p1ai', 'eva@xn--bcher-kva.рф'],
      ['eva@ꮳꮃꭹ.example', 'eva@xn--f9dt7l.example'],
    ]) {
      const ids = new Set()
      for (const email of emails) ids.add(await idAfter({ token: (await register(email)).token }))
      t.same([...ids], [(await accounts.findUser(emails[0])).id], emails[0])
      for (const email of emails) await t.rejects(newUser({ email }), TAKEN)
    }
  })

  t.test('other domains stay apart, and keep their spelling', async (t) => {
    for (const name of ['faß', 'fass', 'xn--a', 'xn--ls8h', 'bucher']) {
      const email = `apart@${name}.example`
      t.equal((await newUser({ email })).email, email)
    }
  })

  t.test('a stored address logs in by either spelling, and is taken in both', async (t) => {
    const [unicode, ascii] = spellings('old')
    const user = await storedAs(ascii)
    t.equal(await idAfter({ email: unicode, password: PASSWORD }), user.id)
    t.equal(await idAfter({ token: (await register(unicode)).token }), user.id)
    t.match((await (await startChange(unicode))()).json(), TAKEN)
    const own = await (await logIn(app, user)).put('email', { email: unicode })
    t.same(own.json().errors, { email: ['is your address already'] })
  })

  t.test('each of a stored pair logs in by its own spelling', async (t) => {
    const emails = [...spellings('pair'), 'pair@ｂücher.example']
    for (const { id, email } of await Promise.all(emails.map(storedAs))) {
      t.equal(await idAfter({ email, password: PASSWORD }), id)
      t.equal(await idAfter({ token: (await register(email)).token }), id)
    }
  })

  t.test('of two spellings that are created at once, one is taken', async (t) => {
    const results = await Promise.allSettled(spellings('race').map((email) => newUser({ email })))
    t.same(results.map(({ status }) => status).sort(), ['fulfilled', 'rejected'])
  })

  t.test('an unconfirmed address blocks nobody, and its link stops working', async (t) => {
    await rows('create table profiles (user_id uuid references users on delete cascade)')
    const change = async (email) => (await (await startChange(email))()).json().data
    for (const [index, take] of [change, (email) => newUser({ email })].entries()) {
      const [unicode, ascii] = spellings(`free${index}`)
      const squatter = await register(unicode)
      await rows('insert into users (email) values ($1)', ascii)
      await rows('insert into profiles values ($1)', squatter.id)

      const owner = await take(ascii)
      t.equal(owner.email, unicode)
      t.not(owner.id, squatter.id)
      t.equal(await idAfter({ token: squatter.token }), undefined)
      t.equal(await idAfter({ token: (await register(ascii)).token }), owner.id)
    }
    t.equal((await rows('select from profiles')).length, 2, "the app's rows stay")
  })

  t.test('an address that is confirmed in the meantime is taken', async (t) => {
    const first = await register(newEmail())
    const confirm = 'update users set confirmed_at = now() where id = $1'
    t.match((await whileLocked(first, await startChange(first.email), confirm)).json(), TAKEN)
    t.equal((await accounts.findUser(first.email)).id, first.id)
  })
}
