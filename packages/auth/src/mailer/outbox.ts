import { setImmediate } from 'node:timers/promises'
import type { FastifyBaseLogger } from 'fastify'
import type { Mail } from './mailer.js'
import { failureOf, type Smtp } from './smtp.js'

const MAX_PENDING = 1000
/** Recipients that the server keeps putting off must leave room for everyone else's mail. */
const MAX_DEFERRED = MAX_PENDING / 2

const SECOND = 1000
const MINUTE = 60 * SECOND
const DEFAULT_LIFETIME = 15 * MINUTE
const SHUTDOWN_PATIENCE = 5 * SECOND

/** Mail that is being written, sent or tried again, off the path of the requests that asked for it. */
export class Outbox {
  readonly #pending = new Set<Promise<void>>()
  readonly #untried = new Set<Promise<unknown>>()
  readonly #deferred = new Set<Mail>()
  readonly #sleepers = new Set<() => void>()
  #closesAt: number | undefined

  constructor(
    private readonly log: FastifyBaseLogger,
    private readonly smtp: Smtp | undefined,
  ) {}

  get isFull(): boolean {
    return this.#pending.size >= MAX_PENDING
  }

  /** `write` runs once, however often its mail is tried. */
  add(write: () => Promise<Mail | null>): void {
    const written = setImmediate().then(write)
    const first = written.then((mail) => mail && this.smtp?.deliver(mail))
    const task = first
      .then(
        () => {},
        async (error: unknown) => this.#retry((await written) as Mail, error),
      )
      .catch((err: unknown) => this.log.error({ err }, 'Could not send a mail'))
      .finally(() => this.#pending.delete(task))
    const tried = first.then(
      () => task,
      () => {},
    )
    this.#pending.add(task)
    this.#untried.add(tried)
    tried.then(() => this.#untried.delete(tried))
  }

  /** Waits until each mail has been tried once. */
  async tried(): Promise<void> {
    await Promise.all(this.#untried)
  }

  /** Tries all that waits at once, and then for a few seconds more. */
  async close(): Promise<void> {
    this.#closesAt = Date.now() + SHUTDOWN_PATIENCE
    for (const wake of this.#sleepers) wake()
    await Promise.all(this.#pending)
    this.smtp?.close()
  }

  async #retry(mail: Mail, firstError: unknown): Promise<void> {
    const expiresAt = Number(mail.expiresAt ?? Date.now() + DEFAULT_LIFETIME)
    let error = firstError
    try {
      for (let attempt = 0; ; attempt++) {
        const hasTime = Date.now() < Math.min(expiresAt, this.#closesAt ?? expiresAt)
        if (!hasTime || !this.#mayKeep(mail, error)) throw error
        if (attempt === 0) this.log.warn({ err: error }, 'A mail will be tried again')
        await this.#pause(
          Math.min(SECOND * 2 ** attempt, (this.#deferred.has(mail) ? 15 : 1) * MINUTE),
        )
        if (Date.now() >= expiresAt) throw error
        try {
          return void (await this.smtp?.deliver(mail))
        } catch (next) {
          error = next
        }
      }
    } finally {
      this.#deferred.delete(mail)
    }
  }

  #mayKeep(mail: Mail, error: unknown): boolean {
    const failure = failureOf(error)
    this.#deferred.delete(mail)
    if (failure !== 'deferred') return failure === 'outage'
    if (this.#deferred.size >= MAX_DEFERRED) return false
    this.#deferred.add(mail)
    return true
  }

  #pause(ms: number): Promise<void> {
    const isClosing = this.#closesAt !== undefined
    const longest = isClosing ? SECOND : ms
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer)
        this.#sleepers.delete(wake)
        resolve()
      }
      // Spread out, so that a server which has just come back is not met by all at once.
      const timer = setTimeout(wake, longest * (0.5 + Math.random() / 2))
      if (!isClosing) timer.unref()
      this.#sleepers.add(wake)
    })
  }
}
