import type pg from 'pg'
import { Batch, type Request } from './batch.js'
import { type Expected, Gate } from './gate.js'
import { type Callback, internalsOf, type WireResult } from './protocol.js'

export type Outcome =
  | { readonly result: WireResult; readonly error?: undefined }
  /** `started` is false if the query failed before it began to run. */
  | { readonly error: Error; readonly started: boolean }

/** What is used of `pg-cursor`. */
export interface Cursor<Row> {
  read(rows: number): Promise<Row[]>
  close(): Promise<void>
}

/** One `pg` client. Each call settles only once the server is ready again, so `status` is true. */
export class Wire {
  readonly #client: pg.Client
  readonly #gate: Gate
  /** Idle, in a transaction, or in a failed one. */
  status: 'I' | 'T' | 'E' = 'I'
  /** The client must not go back to the pool. */
  broken = false
  #batch: Batch | undefined
  #answered = false
  #waiting: (() => void) | undefined
  #onBreak: ((error: Error) => void) | undefined

  constructor(client: pg.PoolClient) {
    const { protocol, queue } = internalsOf(client)
    this.#client = client as unknown as pg.Client
    this.#gate = new Gate(queue)
    protocol.on('bindComplete', () => this.#batch?.handleBindComplete())
    protocol.prependListener('errorMessage', () => {
      this.#answered = false
    })
    protocol.prependListener('readyForQuery', ({ status }: Pick<Wire, 'status'>) => {
      this.status = status
      this.#answered = true
      this.#wake()
    })
    // Without a listener, a connection lost between two queries would end the process.
    client.on('error', (error) => this.#break(error))
    client.on('end', () => this.#break(new Error('Connection terminated')))
  }

  get processId(): number {
    return (this.#client as unknown as { processID: number }).processID
  }

  /** The simple protocol, which takes several statements in one text. */
  simple(sql: string): Promise<Outcome> {
    return new Promise((resolve) => {
      this.#client.query(sql, this.#settle(resolve))
    })
  }

  batch(request: Request): Promise<Outcome> {
    return new Promise((resolve) => {
      const settle = this.#settle(resolve)
      this.#batch = new Batch(this.#client, request, settle)
      this.#send(this.#batch, request.setUp !== undefined, settle)
    })
  }

  /**
   * Reads a cursor to its end. `pg` would apply its `query_timeout` to the whole stream, the
   * reader's own time included, and then end it without a word. Here it applies to each read.
   */
  async *read<Row>(cursor: Cursor<Row>, chunkSize: number): AsyncGenerator<Row[]> {
    const query = cursor as unknown as Expected['query'] & Partial<NodeJS.EventEmitter>
    let failure: Error | undefined
    // A cursor forgets an error that comes between two reads.
    query.on?.('error', (error: Error) => {
      failure ??= error
    })
    const opened = (): void => {
      this.#gate.expected = undefined
    }
    query.callback = opened
    this.#send(query, false, opened)
    try {
      // A cursor never calls this, and it is what stops `pg`'s timer and ends a tracing span.
      let rows = await this.#inTime(cursor.read(chunkSize)).finally(() =>
        query.callback?.(failure ?? null, { rows: [] }),
      )
      while (rows.length > 0 && !failure) {
        yield rows
        rows = await this.#inTime(cursor.read(chunkSize))
      }
      if (failure) throw failure
    } finally {
      // Closing fails only with the connection, and the error that came first says more.
      if (!this.broken) await this.#inTime(cursor.close()).catch(() => {})
    }
  }

  #send(query: Expected['query'], needsSetUp: boolean, settle: Callback): void {
    const abandon = (error: Error): void => {
      this.#abandon(error)
      settle(error)
    }
    this.#gate.expected = { query, needsSetUp, settle, abandon }
    try {
      this.#client.query(query as unknown as pg.Submittable)
    } catch (error) {
      abandon(error as Error)
    }
  }

  /** A cursor goes on waiting for the server after the connection is lost. This does not. */
  #inTime<T>(work: Promise<T>): Promise<T> {
    const { connectionParameters } = this.#client as unknown as {
      connectionParameters: { query_timeout?: number | false }
    }
    const limit = connectionParameters.query_timeout
    const timer = limit
      ? setTimeout(() => this.#abandon(new Error('Query read timeout')), limit)
      : undefined
    return new Promise<T>((resolve, reject) => {
      // The cursor's own error, which says why, is given a turn to come first.
      this.#onBreak = (error) => setImmediate(reject, error)
      work.then(resolve, reject)
    }).finally(() => clearTimeout(timer))
  }

  #settle(resolve: (outcome: Outcome) => void): Callback {
    let isSettled = false
    this.#answered = false
    return (error, result = {}) => {
      if (isSettled) return
      const started = this.#batch?.started ?? true
      isSettled = true
      this.#gate.expected = this.#batch = undefined
      if (!error) return resolve({ result })
      const fail = (): void => resolve({ error, started })
      // A type parser's error is reported once the server is ready again.
      if (this.#answered || this.broken) return fail()
      this.#waiting = fail
      // Postgres follows its errors with ReadyForQuery, or hangs up. After any other, such as a
      // timeout on our side, nothing is known of the connection, so nothing more may run on it.
      if (!('severity' in error)) this.#abandon(error)
    }
  }

  #abandon(error: Error): void {
    this.#break(error)
    this.#client.end(() => {})
  }

  #break(error: Error): void {
    this.broken = true
    this.#onBreak?.(error)
    this.#wake()
  }

  #wake(): void {
    const waiting = this.#waiting
    this.#waiting = undefined
    waiting?.()
  }
}
