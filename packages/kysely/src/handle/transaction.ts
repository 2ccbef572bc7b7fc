import { CompiledQuery, type ConnectionProvider, type Kysely } from 'kysely'
import { TransactionEndedError, TransactionOverlapError } from '../errors.js'
import { withExecutor } from './with-executor.js'

type Work<DB, T> = (inner: Level<DB>) => T | Promise<T>

const SAVEPOINT = 'savepoint fastify_scopes'

/**
 * The pool, a transaction on it, or a savepoint in that. A query of a transaction is refused once
 * it has ended, when its connection may be another request's, and while a savepoint is open in it,
 * whose rollback would undo that query too.
 */
export class Level<DB> {
  readonly kysely: Kysely<DB>
  readonly #unguarded: Kysely<DB>
  readonly #outer: Level<DB> | undefined
  #state: 'open' | 'nesting' | 'ended' = 'open'

  constructor(kysely: Kysely<DB>, outer?: Level<DB>) {
    this.#unguarded = kysely
    this.#outer = outer
    this.kysely = outer ? this.#guarded() : kysely
  }

  /** Runs `work` in a transaction, or in a savepoint if this is one already. */
  async begin<T>(work: Work<DB, T>): Promise<T> {
    if (!this.kysely.isTransaction) {
      return this.kysely.transaction().execute((trx) => this.#run(trx, work))
    }
    if (this.#state === 'nesting') throw new TransactionOverlapError()
    this.#assertAlive()
    this.#state = 'nesting'
    try {
      return await this.#inSavepoint(work)
    } finally {
      if (this.#state === 'nesting') this.#state = 'open'
    }
  }

  async #inSavepoint<T>(work: Work<DB, T>): Promise<T> {
    await this.#send(SAVEPOINT)
    try {
      const result = await this.#run(this.#unguarded, work)
      await this.#send(`release ${SAVEPOINT}`)
      return result
    } catch (error) {
      // If this fails too, so will the transaction, and the first error says why.
      await this.#send(`rollback to ${SAVEPOINT}`)
        .then(() => this.#send(`release ${SAVEPOINT}`))
        .catch(() => {})
      throw error
    }
  }

  async #run<T>(trx: Kysely<DB>, work: Work<DB, T>): Promise<T> {
    const inner = new Level(trx, this)
    try {
      return await work(inner)
    } finally {
      inner.#state = 'ended'
    }
  }

  async #send(sql: string): Promise<void> {
    this.#assertAlive()
    await this.#unguarded
      .getExecutor()
      .provideConnection((it) => it.executeQuery(CompiledQuery.raw(sql)))
  }

  #guarded(): Kysely<DB> {
    const executor = this.#unguarded.getExecutor()
    const provider: ConnectionProvider = {
      provideConnection: async (consumer) => {
        this.#assertAlive()
        if (this.#state === 'nesting') throw new TransactionOverlapError()
        return executor.provideConnection(consumer)
      },
    }
    return withExecutor(this.#unguarded)(executor.withConnectionProvider(provider))
  }

  #assertAlive(): void {
    if (this.#state === 'ended') throw new TransactionEndedError()
    if (this.#outer) this.#outer.#assertAlive()
  }
}
