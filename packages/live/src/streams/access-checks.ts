import { createHash } from 'node:crypto'
import type { FastifyReply } from 'fastify'
import type { Caller } from './caller.js'
import type { EventStream } from './event-stream.js'

/** Few enough to leave most of a pool to other requests. */
const AT_ONCE = 4
const TIMEOUT_MS = 10_000

/**
 * Where a revocation may have gone unheard, the stream's request is made again inside the process.
 * Only the route's own hooks know what access means, whatever log-in the app has.
 */
export class AccessChecks {
  readonly #waiting: (() => Promise<void>)[] = []
  #running = 0

  /** Holds the stream's events back, and then lets it go on or ends it. */
  add(stream: EventStream, tag: string): void {
    stream.hold()
    this.#waiting.push(async () => {
      const isAllowed = !stream.isEnded && (await repeat(stream.reply).catch(() => {})) === tag
      if (isAllowed) stream.release()
      else stream.end()
    })
    if (this.#running < AT_ONCE) void this.#work()
  }

  async #work(): Promise<void> {
    this.#running++
    for (let check = this.#waiting.shift(); check; check = this.#waiting.shift()) await check()
    this.#running--
  }
}

/** Whether only the headers are wanted. A plain `inject` would wait for the body's end forever. */
export function isProbe({ request, raw }: FastifyReply): boolean {
  const injected = Reflect.get(raw, '_lightMyRequest')
  return request.method === 'HEAD' || (injected !== undefined && !injected.stream)
}

/** The ETag of a probe. The same request may since have come to mean another tenant or caller. */
export function tagOf(topic: string, { keys }: Caller): string {
  return `"${createHash('sha256')
    .update([topic, ...keys].join(' '))
    .digest('base64url')}"`
}

async function repeat(reply: FastifyReply): Promise<unknown> {
  const { request } = reply
  // As a browser would, send back what the stream's own response has set. The first of a name wins.
  const set = [reply.getHeader('set-cookie') ?? []].flat().map((text) => String(text).split(';')[0])
  const headers = Object.entries(request.headers).filter(([name]) => !name.startsWith(':'))
  const response = await request.server.inject({
    url: request.originalUrl,
    authority: request.host,
    headers: {
      ...Object.fromEntries(headers),
      cookie: [...set.reverse(), request.headers.cookie ?? []].flat().join('; '),
    },
    remoteAddress: request.socket.remoteAddress,
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
  return response.statusCode === 200 && response.headers.etag
}
