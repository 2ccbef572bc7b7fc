import { protectTable, protectTables, scopeDatabase } from '../../../src/index.js'
import { emptyDatabase, run } from '../../support/database.js'
import { scopes } from '../../support/schema.js'
import { declare, forced, judge, leavesOf, randomRules, TABLES, writable } from './rules.js'

const ALL = [...TABLES, 'plans']
const SNAPSHOT = `select ${ALL.map((it) => `(select coalesce(json_agg(t), '[]') from ${it} t) as "${it}"`)}`
const RESET =
  'drop schema if exists public, archive cascade; create schema public; create schema archive'

export const SCOPES = [
  { org_id: 1, author_id: 'ada' },
  { org_id: 1, author_id: 'ada' },
  { org_id: 1, author_id: 'bob' },
  { org_id: 2, author_id: 'ada' },
  { org_id: 1 },
  { author_id: 'ada' },
]

export const scopeWith = (ids) => ({
  organization: { id: ids.org_id },
  user: { id: ids.author_id },
})

const literal = (value) => (value === null ? 'null' : `'${value}'`)

/** `key` tells rows apart, and `lane` keeps an insert from colliding with a row that it cannot see. */
function randomRows(g, table) {
  const value = () => g.pick([1, 2, 3, 4, 5, null])
  return Array.from({ length: 7 }, (_, index) => ({
    id: 1 + g.below(6),
    ref: value(),
    n: value(),
    org_id: g.pick([1, 1, 1, 2, 2, null]),
    author_id: g.pick(['ada', 'ada', 'bob', null]),
    up: value(),
    flag: g.pick([true, false, true, false, null]),
    key: `${table} ${index}`,
    lane: index + 1,
  }))
}

function randomTable(g, table, defaults) {
  const [number, text] = [g.pick(['int', 'smallint', 'whole']), g.pick(['text', 'varchar(9)'])]
  const types = {
    id: 'int',
    ref: 'int',
    n: 'int',
    org_id: number,
    author_id: text,
    up: g.pick(['int', 'smallint']),
    flag: 'boolean',
    key: 'text',
    lane: 'int',
  }
  const columns = Object.entries(types).map(
    ([name, type]) => `${name} ${type} default ${literal({ ...defaults, lane: 0 }[name] ?? null)}`,
  )
  const isSplit = g.oneIn(6)
  return [
    `create table ${table} (${columns}, unique (lane, id)) ${isSplit ? 'partition by list (lane)' : ''}`,
    ...(isSplit
      ? [
          `create table ${table}_0 partition of ${table} for values in (0)`,
          `create table ${table}_others partition of ${table} default`,
        ]
      : []),
    ...['up', 'org_id', 'id'].flatMap((column) =>
      g.oneIn(2) ? `create index on ${table} (${column})` : [],
    ),
  ]
}

const insert = (table, rows) =>
  rows.map((row) => `insert into ${table} values (${Object.values(row).map(literal)})`)

/** Two databases: the real one, and an oracle that holds only what one scope may read. */
export async function createWorlds(t) {
  const open = async () => {
    const { connect } = await emptyDatabase(t)
    const owner = connect({ stock: true, max: 1 })
    const [{ name }] = await run(owner, 'select current_database() as name')
    for (const setting of [
      'jit = off',
      'synchronous_commit = off',
      'client_min_messages = error',
    ]) {
      await run(owner, `set ${setting}; alter database "${name}" set ${setting}`)
    }
    return { owner, kysely: connect({ max: 1 }) }
  }
  const [real, oracle] = [await open(), await open()]

  return async function build(g) {
    const rules = randomRules(g)
    // A view has no policy of its own, so it can only have a rule on what it shows.
    const isOwned = leavesOf(rules.posts.read).every((it) => !it.pairs) && !rules.posts.columns
    const { published, ...ofTables } = rules
    const ids = g.pick(g.oneIn(2) ? SCOPES : SCOPES.slice(0, 4))
    const rows = Object.fromEntries(ALL.map((table) => [table, randomRows(g, table)]))
    const { may } = judge(rules, rows, ids)
    const readable = (table) => rows[table].filter((row) => may('read', table, row))
    for (const table of ALL) {
      for (const row of new Map(readable(table).map((it) => [it.id, it])).values()) row.lane = 0
    }
    const tables = ALL.flatMap((table) =>
      randomTable(g, table, forced(writable(rules[table].write, rules), ids)),
    )
    const view = (columns) => `create view published as select ${columns} from posts where n > 1`
    const schema = [RESET, 'create domain whole as int', ...tables]
    const untouchable = TABLES.flatMap((table) =>
      readable(table).filter((row) => !may('write', table, row)),
    )
    const passOver = `create function pass_over() returns trigger language plpgsql as $$ begin
      if old.key = any('{${untouchable.map(({ key }) => key)}}') then return null; end if;
      return coalesce(new, old); end $$`
    await Promise.all([
      run(
        real.owner,
        [
          ...schema,
          ...(isOwned ? [view('*')] : []),
          ...ALL.flatMap((it) => insert(it, rows[it])),
        ].join(';'),
      ),
      run(
        oracle.owner,
        [
          ...schema,
          view('id, ref, n'),
          ...ALL.flatMap((it) => insert(it, readable(it))),
          passOver,
          ...TABLES.map(
            (it) =>
              `create trigger pass_over before update or delete on ${it} for each row execute function pass_over()`,
          ),
        ].join(';'),
      ),
    ])

    const declared = declare(
      isOwned ? { ...ofTables, published: { read: published.read } } : ofTables,
    )
    if (g.oneIn(2)) await protectTables(real.owner, { scopes, tables: declared })
    else
      for (const [table, rule] of Object.entries(declared))
        await protectTable(real.owner, table, rule)
    const both = scopeDatabase(real.kysely, { scopes, tables: declared, rowLevelSecurity: true })
    await both.verify()
    return {
      rules,
      declared,
      rows,
      ids,
      db: both,
      oracle: oracle.owner,
      names: Object.keys(declared),
    }
  }
}

export async function snapshot(kysely) {
  return (await run(kysely, SNAPSHOT))[0]
}
