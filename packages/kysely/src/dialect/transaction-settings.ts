import type { Session } from './session.js'
import type { Settings } from './settings.js'

/** Counts the turns whose deferred triggers have run. A rollback to a savepoint undoes both. */
const FINISHED_TURNS = 'fastify_scopes.deferred.turns'

// Keys stay deferred: their checks depend on neither role nor settings.
const RUN_DEFERRED_TRIGGERS = `do $$ declare every text; postponed text; begin
  select string_agg(name, ', '), string_agg(name, ', ') filter (where condeferred) into every, postponed
  from pg_catalog.pg_constraint, format('%s.%I', connamespace::regnamespace, conname) as name
  where contype = 't' and condeferrable and has_schema_privilege(connamespace, 'usage');
  if every is not null then execute 'set constraints ' || every || ' immediate'; end if;
  if postponed is not null then execute 'set constraints ' || postponed || ' deferred'; end if;
end $$`

const STEERS = /^\s*(rollback|savepoint|release|abort)\b[^;]*[\s;]*$/i
const COMMITS = /^\s*(commit|end|prepare\s+transaction)\b[^;]*[\s;]*$/i
const READS = /^\s*(select|show)\b[^;]*[\s;]*$/i

/**
 * Keeps each statement of one transaction under its own settings, or under none. Postgres runs a
 * deferred trigger under whatever is in force at the commit. So the last settings are put back for
 * the commit, and when others take a turn at writing, the triggers that are waiting run first.
 */
export class TransactionSettings {
  readonly #session: Session
  /** The settings of each turn, in order. */
  readonly #turns: Settings[] = []
  /** How many turns are finished, if that is known. At most one is not. */
  #finished: number | undefined = 0
  #latest: Settings
  #inForce: Settings | 'none' | undefined

  constructor(session: Session, first: Settings) {
    this.#session = session
    this.#latest = first
  }

  /** After an error, which may have come before or after the settings were sent. */
  doubt(): void {
    this.#inForce = undefined
  }

  /** Begins or continues the turn of these settings. Returns whether they must still be sent. */
  async enter(settings: Settings): Promise<boolean> {
    if (this.#session.status === 'E') return true
    const open = await this.#openTurn()
    if (!open?.equals(settings)) {
      if (open) await this.#finish(open)
      this.#turns.push(settings)
    }
    const isDue = settings.checked || !this.#isInForce(settings)
    this.#latest = this.#inForce = settings
    return isDue
  }

  /** Makes ready for a statement that has no settings. */
  async leave(sql: string): Promise<void> {
    if (this.#session.status !== 'E' && !STEERS.test(sql)) {
      const open = READS.test(sql) ? undefined : await this.#openTurn()
      if (open && COMMITS.test(sql)) await this.#putInForce(open)
      else {
        if (open) await this.#finish(open)
        await this.#lift()
      }
    }
    // A rollback to a savepoint brings back the settings and the waiting triggers of that moment.
    if (/\b(rollback|commit|end|abort)\b/i.test(sql) && !READS.test(sql)) {
      this.#inForce = undefined
      if (this.#finished !== 0) this.#finished = undefined
    }
  }

  async #openTurn(): Promise<Settings | undefined> {
    if (this.#finished === undefined) {
      const { rows = [] } = await this.#session.simple(`show ${FINISHED_TURNS}`)
      this.#finished = Number(Object.values(rows[0] as object)[0])
      this.#turns.splice(this.#finished + 1)
    }
    return this.#turns[this.#finished]
  }

  async #finish(turn: Settings): Promise<void> {
    await this.#putInForce(turn)
    const finished = this.#turns.length
    await this.#session.simple(
      `${RUN_DEFERRED_TRIGGERS}; set local ${FINISHED_TURNS} = '${finished}'`,
    )
    this.#finished = finished
  }

  async #putInForce(settings: Settings): Promise<void> {
    if (this.#isInForce(settings)) return
    this.#latest = this.#inForce = settings
    await this.#session.setLocal(settings)
  }

  async #lift(): Promise<void> {
    if (this.#inForce === 'none') return
    this.#inForce = 'none'
    await this.#session.simple(this.#latest.undo)
  }

  #isInForce(settings: Settings): boolean {
    return typeof this.#inForce === 'object' && this.#inForce.equals(settings)
  }
}
