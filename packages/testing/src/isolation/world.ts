import type { FastifyInstance } from 'fastify'
import { IsolationOptionError, NothingToFindError } from '../errors.js'
import { type Links, linkFinder } from './data/links.js'
import { textOf } from './data/marks.js'
import { createCaller, idOf, type LogIn, Party } from './data/party.js'
import {
  allRows,
  type Change,
  changesBetween,
  type Row,
  type Snapshot,
  type Store,
} from './data/store.js'
import { checkCallers, checkTenants, type IsolationOptions } from './options.js'
import type { Scope } from './routes/route.js'

/** The first tenant has the data that the second tries to reach. */
export type Role = 'first' | 'second'

export interface Sender {
  /** The log-in whose ids and samples a request has. */
  readonly logIn: number
  /** The further caller that sends it in that log-in's place. */
  readonly caller?: number | undefined
}

interface Setting {
  readonly app: FastifyInstance
  readonly options: IsolationOptions
  readonly store: Store
  readonly scopes: readonly Scope[]
  /** In lower case: words that are no tenant's data. */
  readonly vocabulary: string
}

export function otherRole(role: Role): Role {
  return role === 'first' ? 'second' : 'first'
}

/** The app, its two tenants of the moment, and its rows as they were last seen. */
export class World {
  readonly setting: Setting
  first!: Party
  second!: Party
  links!: Links
  snapshot: Snapshot = new Map()
  /** Every party that has been the first. */
  readonly firsts: Party[] = []

  /** The names of each tenant's further callers. */
  callerNames: readonly string[] = []

  /** The table whose ids have worked after a path, such as `forum_posts` for `/topics/`. */
  readonly tablesByPath = new Map<string, string>()

  private constructor(setting: Setting) {
    this.setting = setting
  }

  static async create(setting: Setting): Promise<World> {
    const world = new World(setting)
    // What the earliest call makes for all tenants is thus not taken for the first's.
    await world.renew('second')
    if (setting.options.createCallers) {
      // This tenant is left behind, so that what all callers' rows hold is known to be common.
      await world.#admitCallers(world.second, undefined)
      world.callerNames = world.second.callers?.map(({ name }) => `${name}`) ?? []
      await world.renew('second')
    }
    await world.renew('first')
    const { first, second, snapshot } = world
    const unknown = setting.options.sharedTables?.find((table) => !snapshot.has(table))
    if (unknown !== undefined) {
      throw new IsolationOptionError('`sharedTables`', `there is no table '${unknown}'`)
    }
    if (first.marksIn(first.rows.map(textOf).join('\n'), second).length === 0) {
      throw new NothingToFindError()
    }
    world.links = linkFinder({ ...setting, parties: [first, second] }, snapshot)
    return world
  }

  isShared(table: string): boolean {
    return this.setting.options.sharedTables?.includes(table) ?? false
  }

  /** What has happened to the rows since the last look. */
  async look(): Promise<Change[]> {
    const earlier = this.snapshot
    this.snapshot = await this.setting.store.read()
    return changesBetween(earlier, this.snapshot)
  }

  /** Who sends a party's request: one of its further callers, or else the log-in. */
  async senderOf(party: Party, { logIn, caller }: Sender): Promise<LogIn> {
    if (caller !== undefined && !party.callers) await this.#admitCallers(party, this.callerNames)
    const found = caller === undefined ? party.logIns[logIn] : party.callers?.[caller]
    return found ?? { ...createCaller(), given: {} }
  }

  async #admitCallers(party: Party, names: readonly string[] | undefined): Promise<void> {
    await this.look()
    const made: unknown[] = []
    for (const { given } of party.logIns)
      made.push(await this.setting.options.createCallers?.(given))
    party.admit(checkCallers(made.flat(), names), await this.#newRows())
  }

  async #newRows(): Promise<Row[]> {
    return (await this.look()).flatMap(({ table, before, after }) =>
      after && !before && !this.isShared(table) ? [after] : [],
    )
  }

  /** Puts a new tenant in a role. Its rows are those that appear meanwhile. */
  async renew(role: Role): Promise<void> {
    const { options, scopes, vocabulary } = this.setting
    await this.look()
    const tenants = checkTenants(await options.createTenant())
    const rows = await this.#newRows()
    const own = new Set(rows)
    const others = allRows(this.snapshot).filter((row) => !own.has(row))

    const earlier = [this.first, this.second].flatMap((party) => party?.logIns ?? [])
    for (const { name, accessPath } of scopes) {
      const ids = tenants.flatMap((tenant) => idOf(tenant, accessPath) ?? [])
      if (!earlier.some(({ given }) => ids.includes(idOf(given, accessPath) ?? ''))) continue
      const remedy = `it returned the same '${name}' twice. Make a new one on each call`
      throw new IsolationOptionError('`createTenant`', remedy)
    }
    this[role] = new Party(tenants, { rows, others, vocabulary })
    if (role === 'first') this.firsts.push(this.first)
  }
}
