import { EventEmitter, once } from 'node:events'
import { connect, createServer } from 'node:net'
import { pipeline } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setImmediate } from 'node:timers/promises'
import { SMTPServer } from 'smtp-server'
import {
  accounts,
  BASE_URL,
  browser,
  buildApp,
  logIn,
  mailTo,
  newEmail,
  newUser,
  outcome,
} from '../support/app.js'

async function smtpOptions(t, onMail, more = {}) {
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    onAuth: ({ username, password }, _session, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong password')),
    async onData(stream, { envelope }, done) {
      done(onMail((await text(stream)).replaceAll('=\r\n', ''), envelope))
    },
    ...more,
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  t.teardown(() => new Promise((resolve) => server.close(resolve)))
  const smtpUrl = `smtp://app:p%40ss@127.0.0.1:${server.server.address().port}`
  return { mailer: { smtpUrl, from: 'App <app@example.com>', baseUrl: `${BASE_URL}/` } }
}

const refusal = (responseCode) => Object.assign(new Error('Not now'), { responseCode })
const mailFor = (to, more) => ({ to, subject: 'Hello', text: 'Hello', ...more })

/** A port that hangs up on everyone until `isUp` is set, and then leads to an SMTP server. */
async function flakyServer(t) {
  const flaky = Object.assign(new EventEmitter(), { isUp: false, received: [] })
  const { mailer } = await smtpOptions(t, (message, { rcptTo }) => {
    flaky.received.push(rcptTo[0].address)
    flaky.emit('mail', message)
  })
  const url = new URL(mailer.smtpUrl)
  const port = Number(url.port)
  const door = createServer((socket) => {
    if (flaky.isUp) return pipeline(socket, connect(port, '127.0.0.1'), socket, () => {})
    socket.destroy()
    flaky.emit('refused')
  })
  await once(door.listen(0, '127.0.0.1'), 'listening')
  t.teardown(() => void door.close())
  url.port = door.address().port
  return Object.assign(flaky, { options: { mailer: { ...mailer, smtpUrl: url.href } } })
}

export async function mailSuite(t) {
  t.test('a mail is tried again until the server is back, unless it has expired', async (t) => {
    const server = await flakyServer(t)
    const app = await buildApp(t, server.options)
    const email = newEmail()
    app.mailer.send(mailFor('late@example.com', { expiresAt: new Date(Date.now() + 100) }))
    await browser(app).post('register', { email })
    await app.mailer.mailbox()
    await once(server, 'refused')
    server.isUp = true
    const [message] = await once(server, 'mail')
    const [, token] = /log-in\/(\S+)/.exec(message)
    t.equal((await browser(app).post('log-in', { token })).statusCode, 200)
    await app.close()
    t.same(server.received, [email])
    t.match(app.logged(), 'Could not send a mail')
  })

  t.test('shutdown tries waiting mail again, and ends if the server stays away', async (t) => {
    const server = await flakyServer(t)
    const app = await buildApp(t, server.options)
    const nowhere = await flakyServer(t)
    const unlucky = await buildApp(t, nowhere.options)
    for (const { mailer } of [app, unlucky]) {
      mailer.send(mailFor('ada@example.com'))
      await mailer.mailbox()
    }
    const closed = Promise.all([app.close(), unlucky.close()])
    await once(server, 'refused')
    server.isUp = true
    await closed
    t.same(server.received, ['ada@example.com'])
    t.notMatch(app.logged(), 'Could not send a mail')
    t.match(unlucky.logged(), 'Could not send a mail')
  })

  t.test('a mail that is put off is tried again, and one that is refused is not', async (t) => {
    const tries = []
    const onRcptTo = ({ address }, _session, done) => {
      const isFirst = !tries.includes(address)
      tries.push(address)
      done(isFirst ? refusal(Number.parseInt(address, 10)) : undefined)
    }
    const app = await buildApp(t, await smtpOptions(t, () => {}, { onRcptTo }))
    for (const code of [450, 550]) app.mailer.send(mailFor(`${code}@example.com`))
    await app.close()
    t.same(tries.sort(), ['450@example.com', '450@example.com', '550@example.com'])
  })

  t.test('recipients that are put off fill only half of the outbox', async (t) => {
    let code = 450
    const onRcptTo = (_address, _session, done) => done(refusal(code))
    const app = await buildApp(t, await smtpOptions(t, () => {}, { onRcptTo }))
    for (const count of [100, 100, 100, 100, 103]) {
      for (let sent = 0; sent < count; sent++) app.mailer.send(mailFor('full@example.com'))
      await app.mailer.mailbox()
    }
    await setImmediate()
    t.equal(app.logged().match(/Could not send a mail/g).length, 3)
    code = 550
    await app.close()
  })

  t.test('mail that waits for the server counts towards the 503', async (t) => {
    const server = await flakyServer(t)
    const app = await buildApp(t, server.options)
    app.mailer.send(mailFor('ada@example.com'))
    await app.mailer.mailbox()
    for (let count = 0; count < 999; count++) app.mailer.send(async () => null)
    t.throws(() => app.mailer.assertAvailable(), { statusCode: 503 })
    server.isUp = true
    await app.close()
  })

  t.test('mail goes over SMTP, shutdown waits for it, and no mailbox is served', async (t) => {
    const received = []
    const options = await smtpOptions(t, (...mail) => void received.push(mail))
    const app = await buildApp(t, options)
    t.equal((await browser(app).get('/dev/mailbox')).statusCode, 404)
    const email = newEmail()
    await browser(app).post('register', { email })
    t.same(received, [])
    await app.close()

    const [[message, envelope]] = received
    t.same(
      envelope.rcptTo.map(({ address }) => address),
      [email],
    )
    t.match(message, /^From: App <app@example\.com>\r$/m)
    const [, token] = /https:\/\/app\.example\/users\/log-in\/(\S+)/.exec(message)
    t.equal((await browser(await buildApp(t)).post('log-in', { token })).statusCode, 200)
  })

  t.test('a failure is logged, without the link that the server quotes', async (t) => {
    const refuse = (message) => new Error(`Spam: ${/https:\S+/.exec(message)}`)
    const app = await buildApp(t, await smtpOptions(t, refuse))
    t.equal((await browser(app).post('register', { email: newEmail() })).statusCode, 202)
    await app.close()
    t.match(app.logged(), /Spam: https:\S+\/log-in\/fst_\[hidden\].*Could not send a mail/)
    t.notMatch(app.logged(), /fst_[\w-]{16}/)
  })

  t.test('with no way to send, the boot warns and mailing routes answer 503', async (t) => {
    const app = await buildApp(t, { mailer: {} })
    t.match(app.logged(), /"level":40.*Set SMTP_URL/)
    const user = await newUser()
    const client = await logIn(app, user)
    const stranger = newEmail()
    for (const email of [user.email, stranger]) {
      t.equal(outcome(await client.post('register', { email })), '503 MAIL_UNAVAILABLE')
      t.equal(outcome(await client.post('log-in/link', { email })), '503 MAIL_UNAVAILABLE')
    }
    t.equal(outcome(await client.put('email', { email: stranger })), '503 MAIL_UNAVAILABLE')
    t.equal(await accounts.findUser(stranger), null)
  })

  t.test('the mailbox is JSON or a page, and its links follow the real port', async (t) => {
    const app = await buildApp(t, { mailer: { mailbox: true } })
    const origin = await app.listen({ port: 0, host: '127.0.0.1' })
    const email = newEmail()
    await browser(app, { host: 'other.example' }).post('register', { email })
    t.match(await mailTo(app, email), [{ text: `${origin}/users/log-in/fst_` }])
    const mail = { to: 'a@b.example', subject: '<i>', text: '<b> https://x.example/?a&b"c.' }
    app.mailer.send(mail)

    const { data } = await (await fetch(`${origin}/dev/mailbox`)).json()
    t.same([data[0], data[1].to], [mail, email])
    const page = await fetch(`${origin}/dev/mailbox`, { headers: { accept: 'text/html' } })
    const html = await page.text()
    t.match(html, '<a href="https://x.example/?a&#38;b">')
    t.notMatch(html, /<[ib]>/)
  })

  t.test('too much waiting mail is a 503, not a loss', async (t) => {
    const app = await buildApp(t)
    for (let count = 0; count < 1000; count++) app.mailer.send(async () => null)
    t.throws(() => app.mailer.assertAvailable(), { statusCode: 503 })
    await app.mailer.mailbox()
    t.doesNotThrow(() => app.mailer.assertAvailable())
  })

  t.test('no token reaches the logs, by URL, Referer or error', async (t) => {
    const app = await buildApp(t, {
      logger: {
        serializers: { req: ({ url, headers }) => ({ url, headers }) },
        hooks: { streamWrite: (line) => line.replace('own-secret', 'own-hook-ran') },
      },
      before: (app) => app.get('/fail/:x', (request) => Promise.reject(new Error(request.url))),
    })
    app.mailer.hideLinksInLogs('/invitations/')
    const token = await accounts.createLogInToken(await newUser())
    const secret = token.slice(4)
    for (const url of [
      `/users/log-in/${token}`,
      `/users/log-in/${secret}`,
      `/users/log-in/${token}%zz`,
      `/users/email/confirm/${secret}?x=1`,
      `/invitations/${secret}`,
      `/fail/${token}`,
      `/own-secret?return_to=%2Fusers%2Flog-in%2F${token}`,
    ]) {
      await app.inject({ url, headers: { referer: `${BASE_URL}${url}` } })
    }
    await browser(app).post('log-in/link', { email: newEmail() })

    const lines = app.logged()
    t.notOk(lines.includes(secret))
    t.match(lines, 'Route GET:/users/log-in/fst_[hidden] not found')
    t.match(lines, '/api/users/log-in/link')
    t.match(lines, 'own-hook-ran')
    t.doesNotThrow(() =>
      lines
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    )
  })
}
