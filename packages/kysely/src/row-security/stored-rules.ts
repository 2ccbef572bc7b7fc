import { CompiledQuery } from 'kysely'
import type { RunQuery } from '../dialect/settings.js'
import { type Declaration, parseDeclaration } from '../rules/declaration.js'
import type { Entry } from '../rules/resolve.js'
import { POLICY } from './policy.js'
import { ownersInPolicy } from './stored-policy.js'

interface Stored {
  readonly schema: string
  readonly name: string
  readonly using: string | null
  readonly comment: string | null
}

const STORED = `
  select nspname::text as schema, relname::text as name, pg_get_expr(polqual, polrelid) as "using",
    obj_description(pg_policy.oid, 'pg_policy') as comment
  from pg_policy join pg_class as c on c.oid = polrelid join pg_namespace as n on n.oid = relnamespace
  where polname = '${POLICY}' order by 1, 2`

/** The rules that tables were protected with. One that its policy does not spell out is in its comment. */
export async function readStoredRules(run: RunQuery): Promise<Entry[]> {
  const rows = await run<Stored>(CompiledQuery.raw(STORED))
  return rows.map((row) => ({
    schema: row.schema,
    name: row.name,
    declaration: declarationOf(row),
  }))
}

function declarationOf({ name, using, comment }: Stored): Declaration {
  if (comment?.startsWith('{"version":1,')) return JSON.parse(comment)
  if (using === 'true') return parseDeclaration(name, 'shared', () => '')
  const parts = ownersInPolicy(using ?? '')?.map((owner) => ({ kind: 'owned' as const, ...owner }))
  return parts ? { read: { kind: 'all', parts }, write: { kind: 'all', parts } } : {}
}
