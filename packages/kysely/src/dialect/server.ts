import type { Fairness } from './fairness.js'
import type { WireResult } from './wire/protocol.js'

/** What stands at the other end of a connection. */
export interface Server {
  /** Each transaction may run on another server process, and the process id is made up. */
  readonly isBehindPooler: boolean
  readonly isCitus: boolean
  /** The limits for one transaction, where a session cannot keep them: as one statement, and as several that take no snapshot. */
  readonly localLimits:
    | { readonly select: string; readonly statements: readonly string[] }
    | undefined
}

/** Asks a new connection, in one query, which also gives a direct one its limits. */
export async function surveyServer(
  simple: (sql: string) => Promise<WireResult>,
  processId: number,
  { limits }: Pick<Fairness, 'limits'> = { limits: [] },
): Promise<Server> {
  const isDirect = `pg_backend_pid() = ${processId}`
  const calls = (isLocal: boolean): string =>
    limits.map(([name, value]) => `set_config('${name}', '${value}', ${isLocal})`).join(', ')
  const { rows = [] } = await simple(
    `select 'direct' as fact where ${isDirect}
    union all select 'citus' from pg_catalog.pg_extension where extname = 'citus'
    union all select concat('', ${calls(false) || "''"}) where ${isDirect}`,
  )
  const facts = rows.map((row) => (row as { fact: string }).fact)
  const isBehindPooler = !facts.includes('direct')
  const statements = limits.map(([name, value]) => `set local ${name} = ${value}`)
  return {
    isBehindPooler,
    isCitus: facts.includes('citus'),
    localLimits:
      isBehindPooler && limits.length > 0
        ? { select: `select ${calls(true)}`, statements }
        : undefined,
  }
}
