import pg from 'pg'
import { IsolationDatabaseError, messageOf } from '../../errors.js'
import { FOREIGN_KEYS, SPREAD_SEQUENCES, TABLES, type Table, VOCABULARY } from './catalogue.js'
import type { Row, Snapshot, Store } from './store.js'

export async function postgresStore(url: string): Promise<Store> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 })
  // The next query reports a lost connection.
  client.on('error', () => {})
  const explain = (error: unknown): never => {
    throw new IsolationDatabaseError(messageOf(error))
  }
  const query: Query = async (config) =>
    (await client.query(typeof config === 'string' ? { text: config } : config).catch(explain)).rows

  await client.connect().catch(explain)
  try {
    // A policy that would hide rows from this role is then an error.
    await query('set row_security = off')
    await query(SPREAD_SEQUENCES)
    const tables = await query<Table>(TABLES)
    const words = await query<{ text: string }>(VOCABULARY)
    return {
      foreignKeys: await query(FOREIGN_KEYS),
      vocabulary: words.map(({ text }) => text).join('\n'),
      idColumn(table) {
        const key = tables.find(({ name }) => name === table)?.primaryKey ?? []
        return key.includes('id') ? 'id' : (key.at(-1) ?? 'id')
      },
      read: reader(tables, query),
      close: () => client.end(),
    }
  } catch (error) {
    await client.end()
    throw error
  }
}

type Query = <Result>(config: string | pg.QueryConfig) => Promise<Result[]>

/** It runs after every request, so it fetches only the rows that were written. */
function reader(tables: readonly Table[], query: Query): () => Promise<Snapshot> {
  const stamps = tables.map(
    ({ quoted }) => `(select count(*) || ':' || sum(xmin::text::bigint) from ${quoted})`,
  )
  const readStamps = `select array[${stamps.join(', ')}]::text[] as stamps`
  const snapshot = new Map<string, Map<string, Row>>()
  let known: (string | null)[] = []

  return async () => {
    const [result] = await query<{ stamps: typeof known }>({ name: 'stamps', text: readStamps })
    const current = result?.stamps ?? []
    for (const [index, table] of tables.entries()) {
      if (current[index] === known[index]) continue
      const old = snapshot.get(table.name) ?? new Map<string, Row>()
      const versions = `{${[...old.values()].map(({ version }) => version)}}`
      const rows = new Map(old)
      const written = { name: `rows ${index}`, text: selectWritten(table), values: [versions] }
      for (const row of await query<Omit<Row, 'table'>>(written)) {
        // The newest row comes last.
        rows.delete(row.key)
        rows.set(row.key, { ...row, table: table.name })
      }
      if (
        rows.size !== Number.parseInt(current[index] ?? '0', 10) ||
        table.primaryKey.length === 0
      ) {
        const [left] = await query<{ keys: string[] | null }>(selectKeys(table))
        const keys = new Set(left?.keys)
        for (const key of old.keys()) if (!keys.has(key)) rows.delete(key)
      }
      snapshot.set(table.name, rows)
    }
    known = current
    return new Map(snapshot)
  }
}

function cell(column: string): string {
  return `"the row".${pg.escapeIdentifier(column)}`
}

function keyOf({ primaryKey }: Table): string {
  return `row(${primaryKey.length > 0 ? primaryKey.map(cell).join(', ') : '"the row".*'})::text`
}

function selectKeys(table: Table): string {
  return `select json_agg(${keyOf(table)}) as keys from ${table.quoted} as "the row"`
}

/**
 * `xmin` also shows an update that wrote the values which the row had. It goes with the key, since
 * each node of Citus counts its own transactions.
 */
function selectWritten(table: Table): string {
  const asText = table.wide.map(
    (column) => ` || jsonb_build_object(${pg.escapeLiteral(column)}, ${cell(column)}::text)`,
  )
  const version = `xmin::text || ':' || hashtext(${keyOf(table)})::text`
  return `select ${keyOf(table)} as key, ${version} as version,
    to_jsonb("the row")${asText.join('')} as cells from ${table.quoted} as "the row"
    where ${version} not in (select unnest($1::text[])) order by age(xmin) desc`
}
