import type { FastifyInstance, FastifyPluginAsync } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import type {} from 'fastify-scopes'
import { baseUrlRule, checkOptions } from '../check-options.js'
import { InvalidOptionError, MailUnavailableError } from '../errors.js'
import { hideTokensInLogs } from '../hide-tokens-in-logs.js'
import { MAILBOX_POLICY, mailboxPage } from './mailbox-page.js'
import type { Mail, Mailer, MailerOptions } from './mailer.js'
import { Outbox } from './outbox.js'
import { createSmtp, isSmtpUrl } from './smtp.js'

const OWNER = 'The mailer plugin'
const MAILBOX_SIZE = 500
const NO_SERVER = 'no SMTP server is configured. Set SMTP_URL'

async function plugin(app: FastifyInstance, options: MailerOptions): Promise<void> {
  checkMailerOptions(options)
  const { smtpUrl, from = 'development@localhost', baseUrl, mailbox = false } = options
  const smtp = smtpUrl === undefined ? undefined : createSmtp(smtpUrl, from)
  const outbox = new Outbox(app.log, smtp)
  const kept: Mail[] = []
  let base = baseUrl ? new URL(baseUrl).href.replace(/\/+$/, '') : 'http://localhost'

  function assertConfigured(): void {
    if (!smtp && !mailbox) throw new MailUnavailableError(NO_SERVER)
  }

  const mailer: Mailer = {
    url(path) {
      if (!baseUrl) assertConfigured()
      return `${base}/${path.replace(/^\//, '')}`
    },
    assertAvailable() {
      assertConfigured()
      if (outbox.isFull) throw new MailUnavailableError('too much is waiting. Try again shortly')
    },
    send(source) {
      mailer.assertAvailable()
      outbox.add(async () => {
        const mail = typeof source === 'function' ? await source() : source
        if (!mail) return null
        const { expiresAt: _expiresAt, ...shown } = mail
        if (mailbox && kept.unshift(shown) > MAILBOX_SIZE) kept.pop()
        return { ...mail }
      })
    },
    async mailbox() {
      await outbox.tried()
      return [...kept]
    },
    hideLinksInLogs: (path) => hideTokensInLogs(app.log, path),
  }
  app.decorate('mailer', Object.freeze(mailer))
  hideTokensInLogs(app.log)

  if (mailbox) serveMailbox(app)
  else if (!smtp) app.log.warn(`Routes that send mail will answer 503: ${NO_SERVER}`)
  app.addHook('onListen', async () => {
    if (baseUrl || typeof app.server.address() === 'string') return
    base = app.listeningOrigin.replace(/\/\/(0\.0\.0\.0|\[::\]):/, '//localhost:')
  })
  app.addHook('onClose', () => outbox.close())
}

function checkMailerOptions(options: MailerOptions): void {
  const { smtpUrl, from, baseUrl, mailbox } = options
  const isForReal = smtpUrl !== undefined && !mailbox
  const isSender = typeof from === 'string' && /^[^\r\n]+@[^\r\n]+$/.test(from)
  checkOptions(OWNER, options, {
    smtpUrl: ['an smtp:// or smtps:// URL', smtpUrl === undefined || isSmtpUrl(smtpUrl)],
    from: ["a sender, such as 'hi@example.com'", isSender || (from === undefined && !isForReal)],
    baseUrl: baseUrlRule(baseUrl),
    mailbox: ['true or false', mailbox === undefined || typeof mailbox === 'boolean'],
  })
  if (isForReal && !baseUrl) throw new InvalidOptionError(OWNER, 'baseUrl', baseUrlRule('')[0])
}

function serveMailbox(app: FastifyInstance): void {
  const options = { config: { scope: false as const }, schema: { hide: true } as object }
  app.get('/dev/mailbox', options, async (request, reply) => {
    const data = await app.mailer.mailbox()
    reply.headers({ 'cache-control': 'no-store', vary: 'accept' })
    if (!request.headers.accept?.includes('text/html')) return { data }
    reply.header('content-security-policy', MAILBOX_POLICY)
    reply.type('text/html; charset=utf-8')
    return mailboxPage(data)
  })
}

/**
 * Sends mail through nodemailer, or to the development mailbox.
 *
 * @example
 * await app.register(mailer, { smtpUrl, from, baseUrl: 'https://app.example.com' })
 */
export const mailer: FastifyPluginAsync<MailerOptions> = fastifyPlugin(plugin, {
  name: '@fastify-scopes/auth/mailer',
  fastify: '5.x',
})
