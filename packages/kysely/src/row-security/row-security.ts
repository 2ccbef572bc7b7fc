import type { CompiledQuery, QueryExecutor } from 'kysely'
import { ScopedAdapter } from '../dialect/scoped-postgres-dialect.js'
import { type RunQuery, Settings, SettingsText } from '../dialect/settings.js'
import { DatabaseOptionError, UnprotectedTableError } from '../errors.js'
import type { ScopeIds } from '../rules/scope-ids.js'
import type { DeclaredTable } from '../rules/table-rule.js'
import { settingOf } from './policy.js'
import { type Protection, readProtection } from './protection.js'
import { rowSecurityCheck } from './raw-sql-check.js'
import { assertUsable, findScopedRole } from './scoped-role.js'

/** A policy that is dropped or changed while the app runs is noticed within this time. */
const TRUST_MS = 5_000

/** What a query needs of row security. */
export interface Needs {
  /** The tables that the rewrite met. */
  readonly tables: readonly DeclaredTable[]
  /** Raw SQL in the query may reach others. */
  readonly reliesOnRowSecurity: boolean
}

/** What the database's catalogue said when it was last read. */
interface Inspection {
  readonly text: SettingsText
  readonly tables: readonly DeclaredTable[]
  /** The tables, by quoted name, that are protected as declared. */
  readonly sound: ReadonlySet<string>
  readonly isRawSqlSafe: boolean
  expires: number
}

/** Gives each query its scope's settings, once it is known that policies will apply. */
export class RowSecurity {
  readonly #scopes: readonly string[]
  readonly #names: readonly string[]
  readonly #declared: readonly DeclaredTable[]
  #inspection: Inspection | undefined

  constructor(
    executor: QueryExecutor,
    scopes: readonly string[],
    declared: readonly DeclaredTable[],
  ) {
    if (!(executor.adapter instanceof ScopedAdapter)) {
      throw new DatabaseOptionError(
        'rowLevelSecurity needs ScopedPostgresDialect: new Kysely({ dialect: new ScopedPostgresDialect({ pool }) }).',
      )
    }
    this.#scopes = scopes
    this.#names = scopes.map(settingOf)
    this.#declared = declared
    if (new Set(this.#names).size < scopes.length) {
      throw new DatabaseOptionError(
        `Row-level security cannot tell apart scope names that differ only in case or in "-" and "_". Rename one of: ${scopes.join(', ')}.`,
      )
    }
  }

  /** `run` must use the query's own connection: the pool may have no other to give. */
  settingsFor(needs: Needs, ids: ScopeIds, run: RunQuery): Settings | Promise<Settings> {
    const known = this.#inspection
    // Its tables are kept, or queries that take turns at two schemas would each look again.
    if (!known || !covers(known, needs)) return this.#inspectFor(needs, ids, run, known?.tables)
    const now = performance.now()
    if (now < known.expires) return this.#settings(known, needs, ids)
    // One query looks again; the others go on meanwhile.
    known.expires = now + TRUST_MS
    return this.#inspectFor(needs, ids, run)
  }

  async verify(executor: QueryExecutor): Promise<void> {
    const run: RunQuery = async <Row>(query: CompiledQuery) => {
      const result = await executor.provideConnection((it) => it.executeQuery<Row>(query))
      return result.rows
    }
    await this.#inspect(this.#declared, run, () => true)
  }

  async #inspectFor(
    needs: Needs,
    ids: ScopeIds,
    run: RunQuery,
    others = this.#declared,
  ): Promise<Settings> {
    const used = new Set(needs.tables.map(({ quoted }) => quoted))
    const tables = new Map([...others, ...needs.tables].map((it) => [it.quoted, it]))
    const inspection = await this.#inspect(
      [...tables.values()],
      run,
      ({ table, reachable }) => used.has(table.quoted) || (needs.reliesOnRowSecurity && reachable),
    )
    return this.#settings(inspection, needs, ids)
  }

  /** Reads the catalogue, and throws for the problems that `matter`. */
  async #inspect(
    tables: readonly DeclaredTable[],
    run: RunQuery,
    matters: (protection: Protection) => boolean,
  ): Promise<Inspection> {
    const role = await findScopedRole(run)
    const protections = await readProtection(run, tables, role.name)
    const faulty = protections.filter(({ problem }) => problem !== undefined)
    const problems = faulty.filter(matters).map(({ problem }) => problem)
    this.#inspection = undefined
    if (problems.length > 0) throw new UnprotectedTableError(problems.join(' '))
    if (!role.exists) throw new UnprotectedTableError('no migration has called protectTable yet.')
    assertUsable(role)

    const { name, sessionRole, searchPath } = role
    const guardedOids = protections.flatMap(({ guardedOid }) => guardedOid ?? [])
    this.#inspection = {
      text: new SettingsText({
        role: name,
        sessionRole,
        searchPath,
        names: this.#names,
        check: rowSecurityCheck(guardedOids),
      }),
      tables,
      sound: new Set(protections.flatMap(({ table, problem }) => (problem ? [] : table.quoted))),
      isRawSqlSafe: !faulty.some(({ reachable }) => reachable),
      expires: performance.now() + TRUST_MS,
    }
    return this.#inspection
  }

  #settings({ text }: Inspection, needs: Needs, ids: ScopeIds): Settings {
    const values = this.#scopes.map((scope) => String(ids.find(scope) ?? ''))
    return new Settings(text, values, needs.reliesOnRowSecurity)
  }
}

function covers({ sound, isRawSqlSafe }: Inspection, needs: Needs): boolean {
  if (needs.reliesOnRowSecurity && !isRawSqlSafe) return false
  return needs.tables.every(({ quoted }) => sound.has(quoted))
}
