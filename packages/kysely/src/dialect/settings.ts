import type { CompiledQuery } from 'kysely'
import pg from 'pg'
import type { Command } from './session.js'

const { escapeIdentifier, escapeLiteral } = pg

export type RunQuery = <Row>(query: CompiledQuery) => Promise<Row[]>

/** A compiled query that must run under a role and settings of its own. */
export abstract class QueryWithSettings {
  /** `run` uses the query's own connection, since the pool may have no other to give. */
  abstract settings(run: RunQuery): Settings | Promise<Settings> | undefined
  /** A text that names whose work it is, if it is one tenant's. */
  abstract get tenant(): string | undefined
  /** Whether it may try to end its transaction, and so its settings, as a procedure may. */
  abstract get mayCommit(): boolean
  /** The error to throw in place of one from Postgres. */
  abstract explain(error: unknown): unknown
}

/** What to set, apart from the values. */
export interface SettingsPlan {
  readonly role: string
  /** The role to go back to. */
  readonly sessionRole: string
  /** The names of the settings, in the order of their values. */
  readonly names: readonly string[]
  /** Given when it must be pinned, since `$user` in it would change meaning with the role. */
  readonly searchPath: string | null
  /** A select of one column that fails if the settings would not do their job. */
  readonly check: string
}

/** A plan's SQL, built once. */
export class SettingsText {
  readonly plan: SettingsPlan
  readonly setConfig: string
  readonly setConfigAndCheck: string
  readonly fixed: string

  constructor(plan: SettingsPlan) {
    const { role, names, searchPath, check } = plan
    const setPath = `set_config('search_path', ${escapeLiteral(searchPath ?? '')}, true)`
    const calls = [
      ...(searchPath === null ? [] : [setPath]),
      `set_config('role', ${escapeLiteral(role)}, true)`,
      ...names.map((name, index) => `set_config('${name}', $${index + 1}, true)`),
    ]
    this.plan = plan
    this.setConfig = `select ${calls.join(', ')}`
    this.setConfigAndCheck = `${this.setConfig}, (${check} limit 1)`
    this.fixed = `${searchPath === null ? '' : `select ${setPath}; `}set local role ${escapeIdentifier(role)}`
  }
}

/** One query's settings. All of them are local: they end with the transaction, however it ends. */
export class Settings {
  readonly #text: SettingsText
  readonly #values: readonly string[]
  /** The plan's check runs along with them. */
  readonly checked: boolean

  constructor(text: SettingsText, values: readonly string[], checked: boolean) {
    this.#text = text
    this.#values = values
    this.checked = checked
  }

  /** As one statement with parameters. */
  get command(): Command {
    const { setConfig, setConfigAndCheck } = this.#text
    return { sql: this.checked ? setConfigAndCheck : setConfig, parameters: this.#values }
  }

  /** As `SET LOCAL` statements. */
  get setLocal(): string {
    return [this.#text.fixed, ...this.#assignments(this.#values)].join('; ')
  }

  /** What must run after those. */
  get checks(): string[] {
    return this.checked ? [this.#text.plan.check] : []
  }

  /** What lifts them again within the transaction. */
  get undo(): string {
    const role = `set local role ${escapeLiteral(this.#text.plan.sessionRole)}`
    return [role, ...this.#assignments([])].join('; ')
  }

  equals(other: Settings): boolean {
    if (other.#text !== this.#text && other.#text.setConfig !== this.#text.setConfig) return false
    return this.#values.every((value, index) => value === other.#values[index])
  }

  #assignments(values: readonly string[]): string[] {
    return this.#text.plan.names.map((name, index) => {
      const setting = name.split('.').map(escapeIdentifier).join('.')
      return `set local ${setting} = ${escapeLiteral(values[index] ?? '')}`
    })
  }
}
