import type { DatabaseConnection } from 'kysely'
import { RESET_MESSAGE } from '../message.js'
import type { Handle } from './transport.js'
import { type Outcome, type TransactionWatcher, watchTransaction } from './watch-transaction.js'

export interface Outlet {
  send(messages: string[]): void
}

const SAVEPOINT =
  /^\s*(savepoint|release|rollback)(?:\s+(?:work|transaction))?(?:\s+to)?(?:\s+savepoint)?\s+(?:"((?:[^"]|"")+)"|([^\s;"]+))[\s;]*$/i

const outboxes = new WeakMap<DatabaseConnection, Outbox>()

/** Sends the messages if and when the handle's transaction commits with them in it. */
export function afterCommit(handle: Handle, outlet: Outlet, messages: string[]): Promise<void> {
  return handle.getExecutor().provideConnection(async (connection) => {
    const outbox = outboxes.get(connection) ?? new Outbox(connection)
    outbox.held.push({ outlet, messages })
  })
}

/** The messages of one transaction, less those that a rollback to a savepoint has undone. */
class Outbox implements TransactionWatcher {
  readonly held: { outlet: Outlet; messages: string[] }[] = []
  readonly #connection: DatabaseConnection
  /** Those made since the watch began. Any other is older than all that is held. */
  readonly #savepoints: { name: string; heldBefore: number }[] = []

  constructor(connection: DatabaseConnection) {
    this.#connection = connection
    outboxes.set(connection, this)
    watchTransaction(connection, this)
  }

  ended(outcome: Outcome): void {
    outboxes.delete(this.#connection)
    if (outcome === 'committed') {
      for (const { outlet, messages } of this.held) outlet.send(messages)
    } else if (outcome === 'unknown') {
      for (const outlet of new Set(this.held.map(({ outlet }) => outlet))) {
        outlet.send([RESET_MESSAGE])
      }
    }
  }

  ran(statement: string): void {
    const [, verb, quoted, plain = ''] = SAVEPOINT.exec(statement) ?? []
    if (!verb) return
    const name = quoted ?? plain.toLowerCase()
    const index = this.#savepoints.findLastIndex((savepoint) => savepoint.name === name)
    switch (verb.toLowerCase()) {
      case 'savepoint':
        this.#savepoints.push({ name, heldBefore: this.held.length })
        break
      case 'release':
        this.#savepoints.length = Math.max(index, 0)
        break
      default:
        this.held.length = this.#savepoints[index]?.heldBefore ?? 0
        this.#savepoints.length = index + 1
    }
  }
}
