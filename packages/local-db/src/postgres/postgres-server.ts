import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { ensureCredentials } from '../credentials.js'
import { hasCode, messageOf } from '../errors.js'
import { findAccount } from './account.js'
import type { Binaries, Postgres } from './binaries.js'
import { ensureCluster } from './cluster.js'
import { prepareEmbedded } from './embedded.js'
import { choosePort } from './port.js'
import { Postmaster } from './postmaster.js'
import { provision } from './provision.js'
import { endStragglers } from './stragglers.js'

const RETRY_TIMEOUT = 30_000
/**
 * Faults that pass: someone took the port after it was probed, the children of a killed postmaster
 * have yet to notice, or the server is replaying its log after one of them was killed.
 */
const PASSING = /could not bind|pre-existing shared memory/
const CANNOT_CONNECT_NOW = '57P03'

/** Brings one folder's Postgres up from whatever state it was left in. */
export class PostgresServer {
  readonly #directory: string
  readonly #id: string
  readonly #scratch: string
  readonly #postgres: Postgres
  #binaries: Binaries | undefined
  #postmaster: Postmaster | undefined
  #port: number | undefined

  constructor(directory: string, id: string, scratch: string, postgres: Postgres) {
    this.#directory = directory
    this.#id = id
    this.#scratch = scratch
    this.#postgres = postgres
  }

  /** Returns the port. */
  async ensureRunning(): Promise<number> {
    const credentials = await ensureCredentials(this.#directory)
    const deadline = performance.now() + RETRY_TIMEOUT
    for (;;) {
      const joining = this.#port !== undefined
      try {
        this.#port ??= await this.#start(credentials.postgres)
        await provision(this.#port, credentials)
        return this.#port
      } catch (error) {
        const passing = PASSING.test(messageOf(error)) || hasCode(error, CANNOT_CONNECT_NOW)
        // A server that is alive but refuses this holder is not restarted under the others.
        const died = joining && (await this.#hasDied(error))
        if (died) this.#port = undefined
        if (!(passing || died) || performance.now() > deadline) throw error
        await sleep(100)
      }
    }
  }

  async stop(): Promise<void> {
    this.#port = undefined
    await this.#postmaster?.stop()
    if (this.#postmaster) await endStragglers(this.#id)
  }

  async #hasDied(error: unknown): Promise<boolean> {
    if (hasCode(error, 'ECONNREFUSED')) return true
    // A postmaster that was just killed takes a moment to leave the process table.
    await sleep(100)
    return !(await this.#postmaster?.isAlive())
  }

  async #prepareBinaries(): Promise<Binaries> {
    const { binaries: folder, major, embedded } = this.#postgres
    const account = await findAccount()
    return embedded ? prepareEmbedded(folder, this.#scratch, account) : { folder, major, account }
  }

  async #start(superuserPassword: string): Promise<number> {
    this.#binaries ??= await this.#prepareBinaries()
    const data = await ensureCluster(this.#directory, this.#binaries, superuserPassword)
    this.#postmaster ??= new Postmaster(data, this.#id, this.#binaries)
    await this.#postmaster.stop()
    await endStragglers(this.#id)
    const port = await choosePort(this.#directory)
    await this.#postmaster.start(port, join(this.#directory, 'postgres.log'))
    return port
  }
}
