import { randomBytes } from 'node:crypto'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { finished } from 'node:stream/promises'
import { setTimeout } from 'node:timers/promises'
import type { FastifyInstance, FastifyRequest, InjectOptions } from 'fastify'
import type { Caller } from '../data/party.js'
import { isRecord } from '../leaves.js'

const TIMEOUT = 10_000
/** How long a stream gets for what it sends unasked. */
const FIRST_EVENTS = 20
const HANDLER_STARTS = 'tracing:fastify.request.handler:start'

export interface Request {
  readonly method: string
  readonly url: string
  readonly headers: Readonly<Record<string, string>>
  readonly payload?: string | Buffer
  /** The payload for a reader, where it is no text. */
  readonly summary?: string
}

export interface Answer {
  /** 0 if there was none in time. */
  readonly status: number
  readonly headers: Readonly<Record<string, unknown>>
  readonly body: string
  /** The config of the route whose handler ran. A hook may have answered instead. */
  readonly handledBy?: { readonly url: string } | undefined
  /** An event stream is still open. */
  readonly stream?: { read(): string; close(): void }
}

export function isSuccess({ status }: Answer): boolean {
  return status >= 200 && status < 300
}

export function isRedirect({ status }: Answer): boolean {
  return status >= 300 && status < 400
}

/** Such an answer shows neither that a request was served nor that it was refused. */
export function isInconclusive({ status }: Answer): boolean {
  return status === 0 || status === 429 || status >= 500
}

/** The caller is turned away as such, whatever it asks for. */
export function isBarred({ status }: Answer): boolean {
  return status === 401 || status === 403
}

export function hasType({ headers }: Pick<Answer, 'headers'>, type: RegExp): boolean {
  return type.test(String(headers['content-type']))
}

export function isEmptyList(answer: Answer): boolean {
  try {
    const value: unknown = JSON.parse(answer.body)
    const lists = (isRecord(value) ? Object.values(value) : [value]).filter(Array.isArray)
    // A document with many members, such as OpenAPI's, is no list.
    const isSmall = !isRecord(value) || Object.keys(value).length < 5
    return isSmall && lists.length > 0 && lists.every(({ length }) => length === 0)
  } catch {
    return false
  }
}

export function cookieHeader({ cookies }: Caller): string {
  return [...cookies].map((pair) => pair.join('=')).join('; ')
}

export async function send(app: FastifyInstance, caller: Caller, sent: Request): Promise<Answer> {
  // A limit for each address would soon refuse everything.
  const address = `10.${randomBytes(3).join('.')}`
  let handledBy: Answer['handledBy']
  const listen = (message: unknown): void => {
    const { request } = message as { request: FastifyRequest }
    if (request.socket?.remoteAddress === address) handledBy ??= request.routeOptions.config
  }
  subscribe(HANDLER_STARTS, listen)
  try {
    return { ...(await inject(app, caller, sent, address)), handledBy }
  } finally {
    unsubscribe(HANDLER_STARTS, listen)
  }
}

async function inject(
  app: FastifyInstance,
  caller: Caller,
  { summary, ...sent }: Request,
  remoteAddress: string,
): Promise<Answer> {
  const timers = new AbortController()
  const wait = (time: number): Promise<undefined> =>
    setTimeout(time, undefined, { signal: timers.signal }).catch(() => undefined)
  const cookie = cookieHeader(caller)
  try {
    const late = wait(TIMEOUT)
    const injected = app.inject({
      ...sent,
      method: sent.method as InjectOptions['method'],
      headers: { ...caller.headers, ...(cookie && { cookie }), ...sent.headers },
      payloadAsStream: true,
      remoteAddress,
    })
    const response = await Promise.race([injected.catch(() => undefined), late])
    if (!response) return { status: 0, headers: {}, body: '' }
    const { statusCode: status, headers, raw } = response
    keepCookies(caller, headers['set-cookie'])

    const chunks: Buffer[] = []
    const body = response.stream().on('data', (chunk) => chunks.push(chunk))
    const ended = finished(body).catch(() => undefined)
    const read = (): string => Buffer.concat(chunks).toString()
    const close = (): void => {
      raw.res.req.emit('close')
      raw.res.destroy()
    }
    const isStream = hasType(response, /event-stream/)
    await Promise.race([ended, isStream ? wait(FIRST_EVENTS) : late])
    if (isStream) return { status, headers, body: read(), stream: { read, close } }
    if (!body.readableEnded) close()
    return { status, headers, body: read() }
  } finally {
    timers.abort()
  }
}

function keepCookies({ cookies }: Caller, header: string | string[] = []): void {
  for (const line of [header].flat()) {
    const [, name = '', value = ''] = /^([^=]*)=([^;]*)/.exec(line) ?? []
    const expires = Date.parse(/; *expires=([^;]+)/i.exec(line)?.[1] ?? '')
    if (expires <= Date.now() || /; *max-age=(0|-)/i.test(line)) cookies.delete(name)
    else cookies.set(name, value)
  }
}
