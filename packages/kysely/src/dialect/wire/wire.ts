import type pg from 'pg'
import { Batch, type Request, type Statement } from './batch.js'
import { cancelRunning } from './cancel.js'
import { type Expected, Gate } from './gate.js'
import { type Callback, internalsOf, type Protocol, type WireResult } from './protocol.js'

export type Outcome =
  | { readonly result: WireResult; readonly error?: undefined }
  /** `started` is false if the query failed before it began to run. It was to prepare those in `parsed`. */
  | { readonly error: Error; readonly started: boolean; readonly parsed: readonly Statement[] }

/** What is used of `pg-cursor`. */
export interface Cursor<Row> {
  read(rows: number): Promise<Row[]>
  close(): Promise<void>
}

const CANCELS_OF_PIPELINE = 4

/** One `pg` client. Each call settles only once the server is ready again, so `status` is true. */
export class Wire {
  readonly #client: pg.Client
  readonly #gate: Gate
  /** Idle, in a transaction, or in a failed one. */
  status: 'I' | 'T' | 'E' = 'I'
  /** The client must not go back to the pool. */
  broken = false
  /** Set while the server is being asked to end a query that nobody waits for any more. */
  cancelling: Promise<void> | undefined
  readonly #protocol: Protocol
  readonly #stream: unknown
  /** Those that have not been answered, oldest first. */
  readonly #batches: Batch[] = []
  /** Whether every batch has reached the client's queue at once, and as it was. */
  #isDirect = true
  #isPipelining = false
  #isCorked = false
  #answered = false
  #waiting: (() => void) | undefined
  #onBreak: ((error: Error) => void) | undefined

  /** `stream` is the pool's option of that name. */
  constructor(client: pg.PoolClient, stream: unknown) {
    const { protocol, queue } = internalsOf(client)
    this.#client = client as unknown as pg.Client
    this.#protocol = protocol
    this.#stream = stream
    this.#gate = new Gate(queue)
    protocol.on('bindComplete', () => this.#batches[0]?.handleBindComplete())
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

  get isBusy(): boolean {
    return this.#batches.length > 0
  }

  /** Whether a batch may be sent before the earlier ones are answered. */
  get takesMore(): boolean {
    return this.#isDirect && !this.broken
  }

  /** The simple protocol, which takes several statements in one text. */
  simple(sql: string): Promise<Outcome> {
    return new Promise((resolve) => {
      this.#client.query(sql, this.#settle(resolve))
    })
  }

  batch(request: Request): Promise<Outcome> {
    return new Promise((resolve) => {
      const batch = new Batch(this.#client, request)
      const settle = this.#settle(resolve, batch)
      batch.callback = settle
      // After an error the server has yet to say that it is ready.
      const isBehind = this.#batches.push(batch) > 1 || this.#waiting
      if (isBehind && !this.#client.pipeline) this.#setPipelining(true)
      this.#send(batch, request.setUp !== undefined, settle)
      this.#isDirect &&= this.#gate.arrived === batch
      this.#gate.arrived = undefined
    })
  }

  /**
   * Puts what is sent from now on in one write. An idle server gets it once the callers that are
   * running now have had their say, and a busy one at the end of the event loop's turn.
   */
  gather(): void {
    if (this.#isCorked) return
    this.#isCorked = true
    this.#protocol.stream.cork?.()
    if (this.isBusy) setImmediate(this.#uncork)
    else process.nextTick(this.#uncork)
  }

  readonly #uncork = (): void => {
    this.#isCorked = false
    this.#protocol.stream.uncork?.()
  }

  /** In that mode the client takes no cursor, and waits for its queries before it ends. */
  #stopPipelining(): void {
    if (this.#isPipelining) this.#setPipelining(false)
  }

  #setPipelining(pipeline: boolean): void {
    this.#isPipelining = pipeline
    Object.assign(this.#client, { pipeline })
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

  #settle(resolve: (outcome: Outcome) => void, batch?: Batch): Callback {
    let isSettled = false
    this.#answered = false
    return (error, result = {}) => {
      if (isSettled) return
      isSettled = true
      if (batch) this.#batches.splice(this.#batches.indexOf(batch), 1)
      if (!this.isBusy) {
        this.#gate.expected = undefined
        this.#stopPipelining()
      }
      if (!error) return resolve({ result })
      const { started = true, parsed = [] } = batch ?? {}
      const fail = (): void => resolve({ error, started, parsed })
      // A type parser's error is reported once the server is ready again. In a pipeline, the server
      // may have said so to an earlier query.
      const isAnswered = batch && !('severity' in error) ? batch.isAnswered : this.#answered
      if (isAnswered || this.broken) return fail()
      this.#waiting = fail
      // Postgres follows its errors with ReadyForQuery, or hangs up. After any other, such as a
      // timeout on our side, nothing is known of the connection, so nothing more may run on it.
      if (!('severity' in error)) this.#abandon(error)
    }
  }

  #abandon(error: Error): void {
    const wasBroken = this.broken
    this.#break(error)
    if (wasBroken) return
    this.#stopPipelining()
    // Nothing more may be queued.
    Object.assign(this.#client, { _queryable: false })
    this.cancelling = this.#cancel(this.isBusy)
  }

  /**
   * A pooler needs the socket open to know what to cancel. A server that has more queries to run
   * must find it closed, which it does at its second or third answer.
   */
  async #cancel(hasMore: boolean): Promise<void> {
    if (hasMore) this.#client.end(() => {})
    for (let count = hasMore ? CANCELS_OF_PIPELINE : 1; count > 0; count--)
      await cancelRunning(this.#client, this.#stream)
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
