import { type QueryExecutorProvider, sql } from 'kysely'
import { InvalidInputError, StillReferencedError } from '../errors.js'

/** The field that each key or check of a table guards, by the constraint's name. */
export type Constraints = Record<string, string>

const UNIQUE_VIOLATION = '23505'
const FOREIGN_KEY_VIOLATION = '23503'
const RESTRICT_VIOLATION = '23001'
const LIMIT_EXCEEDED = '54000'
const CHECK_VIOLATION = '23514'
const OUT_OF_RANGE = '22003'
const MAX_NAME = 63
const NOT_THE_SCOPES = ['FST_SCOPES_FOREIGN_OWNER', 'FST_SCOPES_OWNER_UPDATE']

/** For the `catch` of an insert or update: turns a broken constraint into its field's error. */
export function explainWrite(
  db: QueryExecutorProvider,
  constraints: Constraints,
  values: Record<string, unknown>,
) {
  return async (error: unknown): Promise<never> => {
    const { code, constraint } = describe(error)
    const name =
      constraints[constraint || findShardsKey(constraints, error)] ??
      constraints[await findParentKey(db, error)]
    if (name && code === UNIQUE_VIOLATION) throw invalid(name, 'is already taken')
    if (name && code === FOREIGN_KEY_VIOLATION) throw invalid(name, 'does not exist')
    if (name && code === CHECK_VIOLATION) throw invalid(name, 'is not allowed')
    if (code === OUT_OF_RANGE) throw invalid('$', 'holds a number that is too large')
    if (NOT_THE_SCOPES.includes(code)) throw invalid('$', 'would not be yours to change')
    if (code === LIMIT_EXCEEDED) {
      // Past 8 kB Postgres does not say which index the value was meant for.
      const culprit = name ?? longest(Object.values(constraints), values)
      if (culprit) throw invalid(culprit, 'is too long for a unique value')
    }
    throw withoutValues(error)
  }
}

/** For the `catch` of a delete. */
export function explainDelete(error: unknown): never {
  const { code } = describe(error)
  const referenced = code === FOREIGN_KEY_VIOLATION || code === RESTRICT_VIOLATION
  throw referenced ? new StillReferencedError() : withoutValues(error)
}

function describe(error: unknown): { code: string; schema: string; constraint: string } {
  const { code = '', schema = '', constraint = '' } = Object(error)
  return { code, schema, constraint }
}

/**
 * An error from a Citus worker names its key only in the message, in any language. The shard's id
 * follows the name, and a hash replaces the end of a name that leaves no room for that.
 */
function findShardsKey(constraints: Constraints, error: unknown): string {
  const words = String(Object(error).message).match(/[\w$]+_\d+\b/g) ?? []
  const isNamed = (key: string): boolean =>
    words.some((word) => {
      const start = word.length === MAX_NAME && /^(.+)_[\da-f]{8}_\d+$/.exec(word)?.[1]
      return start ? key.startsWith(start) : key === word.replace(/_\d+$/, '')
    })
  const [key = '', another] = Object.keys(constraints).filter(isNamed)
  return another === undefined ? key : ''
}

/** Each partition of a table has its own copy of a unique key, under a name that Postgres chose. */
async function findParentKey(db: QueryExecutorProvider, error: unknown): Promise<string> {
  const { schema, constraint } = describe(error)
  if (!constraint) return ''
  const index = sql`to_regclass(format('%I.%I', ${schema}::text, ${constraint}::text))`
  const query = sql<{ path: string[] | null }>`
    select parse_ident(pg_partition_root(${index})::text) as path`
  // This fails in a transaction that the error has aborted, and that error says more.
  const result = await query.execute(db).catch(() => undefined)
  return result?.rows[0]?.path?.at(-1) ?? ''
}

function invalid(name: string, message: string) {
  return new InvalidInputError({ [name]: [message] })
}

function longest(names: string[], values: Record<string, unknown>): string | undefined {
  const size = (name: string) => Buffer.byteLength(JSON.stringify(values[name] ?? null))
  return names.sort((a, b) => size(b) - size(a))[0]
}

/** Postgres quotes the row and the parameters in these, which would put secrets in the log. */
function withoutValues(error: unknown): unknown {
  for (const key of ['detail', 'where']) Reflect.deleteProperty(Object(error), key)
  return error
}
