import pg from 'pg'
import { Messages } from './messages.js'
import type { Callback, Protocol } from './protocol.js'
import { type Cells, type Field, type Parser, type RowReader, rowReaderFor } from './row-reader.js'

/** A statement as one connection knows it. */
export interface Statement {
  /** What the server is sent. */
  readonly text: string
  /** Empty for the unnamed statement, which is parsed each time. */
  readonly name: string
  /** Prepared along with it, and never run. Describing one fails once its result has changed. */
  readonly sentinels: readonly { readonly name: string; readonly text: string }[]
  /** Whether it has been sent to be prepared. If that fails, it is forgotten. */
  parsed: boolean
  /** The last run's description of its result still holds, and so is not asked for again. */
  described: boolean
  description: { readonly fields: readonly Field[]; readonly read: RowReader } | undefined
}

export interface Step {
  readonly statement: Statement
  /** Strings, or what `encode` returns. */
  readonly values: readonly unknown[]
  /** Whether to ask the statement's sentinels before it runs. */
  readonly guarded: boolean
}

export interface Request {
  /** The query as the caller wrote it. */
  readonly sql: string
  /** Statements that return nothing of interest, such as `begin`. */
  readonly before: readonly Step[]
  readonly setUp: Step | undefined
  readonly main: Step
  readonly after: readonly Step[]
  /** The names of statements to close first. */
  readonly close: readonly string[]
}

const messages = new Messages()

/**
 * A query, and perhaps a statement that sets it up, sent before one Sync. So they take one round
 * trip and share one transaction, also behind a pooler, and local settings end with the query.
 */
export class Batch {
  // The client reads and replaces these, and tracing tools read `text`.
  readonly text: string
  callback: Callback = () => {}
  binary = false
  /** The statements that it has asked the server to prepare. */
  readonly parsed: Statement[] = []
  isAnswered = false

  readonly #client: pg.Client
  readonly #request: Request
  #rows: unknown[] = []
  #parsers: readonly Parser[] | undefined
  /** How many commands end before the query's own. Below 0, that has ended too. */
  #commandsDue = 0
  #description: Statement['description']
  #bindsDue = 1
  #sentinelsDue = 0
  #tag = ''
  #parserError: Error | undefined

  constructor(client: pg.Client, request: Request) {
    this.text = request.sql
    this.#client = client
    this.#request = request
  }

  /** Whether the query got as far as to run. */
  get started(): boolean {
    return this.#bindsDue === 0 && this.#sentinelsDue === 0
  }

  submit({ stream }: Protocol): void {
    const { before, setUp, main, after, close } = this.#request
    const { sentinels, parsed, described, description } = main.statement
    this.#rows = []
    this.#description = description
    this.#commandsDue = before.length + (setUp ? 1 : 0)
    this.#bindsDue = this.#commandsDue + 1
    this.#sentinelsDue = main.guarded ? sentinels.length : 0
    messages.discard()
    for (const name of close) messages.closeStatement(name)
    for (const step of before) this.#run(step)
    if (setUp) this.#run(setUp)
    this.#bind(main)
    // The query has its locks by now. Taking a weaker one first could deadlock with a migration.
    if (!parsed) for (const sentinel of sentinels) messages.parse(sentinel)
    if (main.guarded) for (const { name } of sentinels) messages.describe('S', name)
    if (!described) messages.describe('P', '')
    messages.execute()
    for (const step of after) this.#run(step)
    const bytes = messages.sync()
    if (stream.writable) stream.write(bytes)
  }

  #run(step: Step): void {
    this.#bind(step)
    messages.execute()
  }

  #bind({ statement, values }: Step): void {
    if (!statement.parsed) {
      messages.parse(statement)
      // At once, since a query that is sent behind this one must not prepare it again.
      statement.parsed = statement.name !== ''
      this.parsed.push(statement)
    }
    messages.bind(statement.name, values, this.binary)
  }

  handleBindComplete(): void {
    if (this.#bindsDue > 0) this.#bindsDue--
  }

  handleRowDescription({ fields }: { fields: readonly Field[] }): void {
    if (this.#sentinelsDue > 0) this.#sentinelsDue--
    else {
      this.#description = { fields, read: rowReaderFor(fields) }
      this.#request.main.statement.description = this.#description
    }
  }

  handleDataRow({ fields: cells }: { fields: Cells }): void {
    const description = this.#description
    if (this.#commandsDue !== 0 || this.#parserError || !description) return
    try {
      this.#parsers ??= description.fields.map((field) =>
        this.#client.getTypeParser(field.dataTypeID, field.format),
      )
      this.#rows.push(description.read(cells, this.#parsers))
    } catch (error) {
      this.#parserError = error instanceof Error ? error : new Error(String(error))
    }
  }

  handleCommandComplete({ text }: { text: string }): void {
    if (this.#commandsDue-- === 0) this.#tag = text
  }

  handleEmptyQuery(): void {
    this.#commandsDue--
  }

  handleError(error: Error): void {
    this.callback(error)
  }

  handleReadyForQuery(): void {
    this.isAnswered = true
    // A tag such as `INSERT 0 3` starts with the command, and may end with a count.
    const tag = this.#tag
    const space = tag.indexOf(' ')
    const command = space === -1 ? tag : tag.slice(0, space)
    const result = {
      command,
      rowCount: Number(tag.slice(tag.lastIndexOf(' ') + 1)) || 0,
      rows: this.#rows,
    }
    this.callback(this.#parserError ?? null, result)
  }
}

// A client in pipeline mode takes only a `Query`, and COPY is answered by its methods. Its
// constructor, which costs more than all of the above, is not run.
Object.setPrototypeOf(Batch.prototype, pg.Query.prototype)
