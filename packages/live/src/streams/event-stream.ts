import { Readable } from 'node:stream'
import type { FastifyReply } from 'fastify'
import type { LiveEvent } from '../event.js'

/** The characters that may wait for a client whose socket is full: about 15,000 events. */
const MAX_QUEUED = 1_000_000
const MAX_TIMER_MS = 2 ** 31 - 1

/** One client's response. */
export class EventStream {
  #queued = ''
  /** Nothing is written until each of these is released: the headers, a write, an access check. */
  #holds = 1
  #expiry: NodeJS.Timeout | undefined
  #started = false
  #ended = false

  constructor(
    readonly reply: FastifyReply,
    private readonly onEnd: () => void,
  ) {}

  get isEnded(): boolean {
    return this.#ended
  }

  /** `onStart` runs once the headers are final, and before any event is written. */
  start(onStart: () => void): void {
    const { reply } = this
    reply.sse.keepAlive()
    reply.sse.onClose(() => this.end())
    // A response that waits behind another on its connection is not told when that closes.
    reply.request.socket.once('close', () => this.end())

    const read = (): void => {
      this.#started = true
      // Ends Fastify's `handlerTimeout`, which would cut the stream off.
      reply.hijack()
      sendHeaders(reply)
      if (this.#ended) {
        reply.raw.end()
        return
      }
      // With an id, a client that comes back says so. The spread keeps them from all coming at once.
      reply.raw.write(`id: 0\nretry: ${500 + Math.round(Math.random() * 1500)}\n\n`)
      onStart()
      this.release()
    }
    if (!isHttp2(reply)) reply.header('connection', 'close')
    // @fastify/sse writes to the raw response. Sending an empty body first runs the `onSend` hooks,
    // without which a new session would be neither saved nor given its cookie.
    reply.send(new Readable({ read }))
  }

  send({ type, ...data }: LiveEvent): void {
    if (this.#ended) return
    this.#queued += `event: ${type}\ndata: ${JSON.stringify(data)}\n\n`
    this.#flush()
    if (this.#queued.length <= MAX_QUEUED) return
    this.reply.log.warn('Dropped a stream whose client does not keep up')
    this.end()
  }

  hold(): void {
    this.#holds++
  }

  release(): void {
    this.#holds--
    this.#flush()
  }

  endAt(time: number): void {
    const left = time - Date.now()
    if (left <= 0) this.end()
    else if (Number.isFinite(left)) {
      this.#expiry = setTimeout(() => this.endAt(time), Math.min(left, MAX_TIMER_MS))
    }
  }

  end(): void {
    if (this.#ended) return
    this.#ended = true
    this.#queued = ''
    clearTimeout(this.#expiry)
    this.onEnd()
    const { raw, sse } = this.reply
    sse.close()
    // A client that does not read would keep its connection, and hold up a shutdown.
    if (this.#started && raw.writableLength > 0) setTimeout(() => raw.destroy(), 500).unref()
  }

  // `sse.send` would add two listeners for each event that meets a full socket.
  #flush(): void {
    if (this.#holds > 0 || this.#queued === '') return
    const { raw } = this.reply
    const hasRoom = raw.write(this.#queued)
    this.#queued = ''
    if (hasRoom) return
    this.hold()
    raw.once('drain', () => this.release())
  }
}

function isHttp2({ request }: FastifyReply): boolean {
  return request.raw.httpVersionMajor >= 2
}

/** @fastify/sse always sets `Connection`, which HTTP/2 forbids and Node warns of. */
function sendHeaders(reply: FastifyReply): void {
  const { raw } = reply
  if (isHttp2(reply)) {
    const setHeader = raw.setHeader.bind(raw)
    raw.setHeader = (name, value) => (/^connection$/i.test(name) ? raw : setHeader(name, value))
  }
  reply.sse.sendHeaders()
}
