import { findCaller } from './as-member.js'
import { NotFoundError } from './errors.js'
import { assertOwner } from './role.js'
import { type OrganizationScope, readCallerIds } from './scope.js'
import type { Store } from './store.js'

export type Rows = AsyncIterable<{ table: string; row: Record<string, unknown> }>

/** Columns by table. */
export type Redacted = Readonly<Record<string, readonly string[] | undefined>>

const ALWAYS_REDACTED = ['token_hash', 'hashed_password']

export async function exportOrganization(
  store: Store,
  scope: OrganizationScope,
  rows: Rows,
  redacted: Redacted = {},
): Promise<AsyncIterable<string>> {
  const { organizationId, role } = await findCaller(store.db, readCallerIds(scope))
  assertOwner(role)
  // Columns that the app has added stay out, as they stay out of the API.
  const organization = await store.db
    .selectFrom('organizations')
    .select(['id', 'name', 'slug', 'created_at'])
    .where('id', '=', organizationId)
    .executeTakeFirst()
  if (!organization) throw new NotFoundError()
  return linesOf(organization, rows, redacted)
}

async function* linesOf(
  organization: object,
  rows: Rows,
  redacted: Redacted,
): AsyncIterable<string> {
  const hidden = new Map(
    Object.entries(redacted).map(([table, columns = []]) => [plain(table), columns.map(plain)]),
  )
  const always = ALWAYS_REDACTED.map(plain)
  // Held back until a row has come, so that an export which cannot start gets an error's status.
  let first = lineOf('organizations', Object.entries(organization))
  for await (const { table, row } of rows) {
    const names = [...always, ...(hidden.get(plain(table)) ?? [])]
    const shown = Object.entries(row).filter(([name]) => !names.includes(plain(name)))
    yield first + lineOf(table, shown)
    first = ''
  }
  if (first) yield first
}

/** Alike for a name and its camel case, in which a Kysely plugin may give it. */
function plain(name: string): string {
  return name.replaceAll('_', '').toLowerCase()
}

function lineOf(table: string, columns: [string, unknown][]): string {
  const row = Object.fromEntries(columns.map(([name, value]) => [name, toJson(value)]))
  return `${JSON.stringify({ table, row })}\n`
}

/** What JSON would refuse, lose or spell out byte by byte. */
function toJson(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(toJson)
  if (Buffer.isBuffer(value)) return value.toString('base64')
  const isUnwritable =
    typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))
  return isUnwritable ? String(value) : value
}
