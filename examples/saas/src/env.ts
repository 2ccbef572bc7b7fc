import { isIP } from 'node:net'

/** Signs cookies under `dev` and in tests. Everyone knows it, so production refuses it. */
export const DEVELOPMENT_SECRET = 'this secret is for development and tests only'

export type Mode = 'production' | 'development' | 'test'

export interface Env {
  mode: Mode
  port: number
  host: string
  databaseUrl: string
  sessionSecret: string
  trustProxy: boolean | string[]
  /** Where browsers reach the app, for mailed links. Unset, `dev` uses its own address. */
  baseUrl: string | undefined
  /** Origins whose pages may call the API with cookies. */
  trustedOrigins: string[]
  smtpUrl: string | undefined
  mailFrom: string
}

/** Reads the environment, or throws an error that names every fault in it. */
export function readEnv(mode: Mode, variables = process.env): Env {
  const production = mode === 'production'
  const faults: string[] = []

  function read(name: string, fallback: string, isValid: (text: string) => boolean, rule: string) {
    const text = variables[name]?.trim() || fallback
    if (!isValid(text)) faults.push(`${name} ${text ? 'is invalid' : 'is not set'}: ${rule}`)
    return text
  }

  const port = read('PORT', '3000', isPort, 'give a whole number from 0 to 65535.')
  const host = read(
    'HOST',
    production ? '0.0.0.0' : '127.0.0.1',
    (text) => isIP(text) !== 0 || /^[\w.-]+$/.test(text),
    'give an IP address or a host name, without a port.',
  )
  const databaseUrl = read(
    'DATABASE_URL',
    '',
    isPostgresUrl,
    'give a URL such as postgres://user:password@host:5432/database.',
  )
  const sessionSecret = read(
    'SESSION_SECRET',
    production ? '' : DEVELOPMENT_SECRET,
    (text) => text.length >= 32 && !(production && text === DEVELOPMENT_SECRET),
    'give 32 or more random characters of your own, as from `openssl rand -hex 32`.',
  )
  const proxies = read(
    'TRUST_PROXY',
    'false',
    (text) => text === 'true' || text === 'false' || list(text).every(isNetwork),
    'give true, false, or the addresses of your proxies, such as 10.0.0.0/8,::1.',
  )
  // db/live.ts reads it for itself, since scripts publish too.
  read(
    'REDIS_URL',
    '',
    (text) => !text || isUrl(text, 'redis:', 'rediss:'),
    'give a URL such as redis://:password@host:6379.',
  )
  const smtpUrl = read(
    'SMTP_URL',
    '',
    (text) => !text || isUrl(text, 'smtp:', 'smtps:'),
    'give a URL such as smtps://user:password@host:465.',
  )
  const baseUrl = read(
    'BASE_URL',
    '',
    (text) => (text ? isOrigin(text) : !(production && smtpUrl)),
    'give the address that mailed links start with, such as https://app.example.com.',
  )
  const origins = read(
    'TRUSTED_ORIGINS',
    '',
    (text) => !text || list(text).every(isOrigin),
    'give exact origins, such as https://app.example.com,http://localhost:5173.',
  )
  const mailFrom = read(
    'MAIL_FROM',
    `noreply@${isOrigin(baseUrl) ? new URL(baseUrl).hostname : 'localhost'}`,
    (text) => /^.+@.+$/.test(text),
    'give a sender such as hello@example.com or Acme <hello@example.com>.',
  )

  if (faults.length > 0) throw new Error(['Mend the environment:', ...faults].join('\n  '))
  return {
    mode,
    port: Number(port),
    host,
    databaseUrl,
    sessionSecret,
    trustProxy: proxies === 'true' || (proxies !== 'false' && list(proxies)),
    baseUrl: baseUrl || undefined,
    trustedOrigins: origins ? list(origins) : [],
    smtpUrl: smtpUrl || undefined,
    mailFrom,
  }
}

function list(text: string): string[] {
  return text.split(',').map((item) => item.trim())
}

function isPort(text: string): boolean {
  return /^\d+$/.test(text) && Number(text) <= 65535
}

function isPostgresUrl(text: string): boolean {
  // The URL of a Unix socket has a user but no host, which `pg` accepts and `URL` does not.
  return /^postgres(ql)?:\/\//.test(text) && URL.canParse(text.replace('@/', '@localhost/'))
}

function isUrl(text: string, ...protocols: string[]): boolean {
  return URL.canParse(text) && protocols.includes(new URL(text).protocol) && !!new URL(text).host
}

function isOrigin(text: string): boolean {
  if (!isUrl(text, 'http:', 'https:') || text.includes('*')) return false
  return new URL(text).href === `${new URL(text).origin}/`
}

function isNetwork(text: string): boolean {
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(text) ?? []
  return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128)
}
