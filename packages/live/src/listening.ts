import { NeedsRedisError, UnavailableError } from './errors.js'
import { RESET_MESSAGE } from './message.js'
import { backOff, type Line, type Report, type Transport } from './transports/transport.js'

/** A connection that only listens would never learn that its peer has vanished. */
const PING_MS = 5000

/** Keeps one listening connection, from its first success until `stop`. */
export class Listening {
  /** Settles with the first attempt, which is not repeated if it fails. */
  readonly started: Promise<void>
  #line: Line | undefined
  #timer: NodeJS.Timeout | undefined
  /** Reports the newest line as lost. */
  #fail: (error: unknown) => void = () => {}
  #stopped = false

  constructor(
    private readonly transport: Transport,
    private readonly onMessage: (text: string) => void,
    private readonly report: Report,
  ) {
    this.started = this.#connect().catch((error) => {
      if (!this.#stopped) report('Cannot listen for live updates', error)
      throw error instanceof NeedsRedisError ? error : new UnavailableError()
    })
  }

  async stop(): Promise<void> {
    this.#stopped = true
    await this.#hangUp()
  }

  async #connect(): Promise<void> {
    const lost = new Promise<never>((_, reject) => {
      this.#fail = reject
    })
    // It may be lost before anything waits for it.
    lost.catch(() => {})
    const fail = this.#fail
    const line: Line = await this.transport.createLine({
      onMessage: (text) => this.#line === line && this.onMessage(text),
      onLost: fail,
    })
    this.#line = line
    try {
      if (this.#stopped) throw new UnavailableError()
      // A line that is closed while it opens may never answer.
      await Promise.race([line.open(), lost])
    } catch (error) {
      await this.#hangUp()
      throw error
    }
    this.#timer = setInterval(() => line.ping().catch(fail), PING_MS)
    lost.catch((error) => {
      void this.#hangUp()
      this.#reconnect(error, 0)
    })
  }

  #reconnect(error: unknown, failures: number): void {
    if (this.#stopped) return
    this.report('Lost the connection for live updates; reconnecting', error)
    this.#timer = setTimeout(() => {
      this.#connect().then(
        () => this.onMessage(RESET_MESSAGE),
        (error) => this.#reconnect(error, failures + 1),
      )
    }, backOff(failures))
  }

  async #hangUp(): Promise<void> {
    const line = this.#line
    clearTimeout(this.#timer)
    this.#fail(new UnavailableError())
    this.#line = undefined
    await line?.close()
  }
}
