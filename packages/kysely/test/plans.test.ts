import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { CamelCasePlugin, Kysely, OperationNodeTransformer, PostgresDialect, sql } from 'kysely'
import pg from 'pg'
import t from 'tap'
import { ScopedPostgresDialect, scopeDatabase } from '../src/index.js'
import { settings, tapes } from './properties/choices.js'
import { read } from './properties/reads.js'
import * as world from './properties/world.js'
import { writesOn } from './properties/writes.js'
import { reads } from './support/lawful-reads.js'
import { refused, writes } from './support/lawful-writes.js'
import { acme, rival, scopes, tables } from './support/schema.js'

// Only our dialect reuses plans, so the stock one says what each query must compile to.
function sides(tables) {
  const open = (Dialect) => new Kysely({ dialect: new Dialect({ pool: new pg.Pool() }) })
  return [ScopedPostgresDialect, PostgresDialect].map((it) =>
    scopeDatabase(open(it), { scopes, tables }),
  )
}

function outcome(build) {
  try {
    const query = build()
    if (!query.compile) return 'only executable'
    const { sql, parameters } = query.compile()
    return { sql, parameters }
  } catch (error) {
    if (!error.code) throw error
    return error.message
  }
}

/** Changes the parameters of a query, and keeps its shape. */
function otherValues(by) {
  const change = (value) => (typeof value === 'number' ? value + by : value)
  class Changer extends OperationNodeTransformer {
    transformValue = (node) => (node.immediate ? node : { ...node, value: change(node.value) })
    transformPrimitiveValueList = (node) => ({ ...node, values: node.values.map(change) })
  }
  return { transformQuery: ({ node }) => new Changer().transformNode(node) }
}

const TURNS = [acme, acme, rival, { user: acme.user }, acme, rival]
const inTurns = (db, build) =>
  TURNS.map((scope, turn) =>
    outcome(() => build(db.for(scope).withPlugin(otherValues(Math.max(0, turn - 2))))),
  )

const disagreements = (pair, builds) =>
  builds
    .map((build) => pair.map((db) => inTurns(db, build)))
    .filter(([ours, stock]) => !isDeepStrictEqual(ours, stock))

const [ours, stock] = sides(tables)

t.test('a shape that comes again gets its own values and ids', async (t) => {
  const cases = Object.assign({}, reads, writes, refused.FOREIGN_OWNER, refused.OWNER_UPDATE)
  t.strictSame(disagreements([ours, stock], Object.values(cases)), [])
})

t.test('so do random queries', async (t) => {
  const pair = sides(world.tables)
  for (const generate of [read, writesOn(18)]) {
    const builds = fc.sample(tapes, settings(50)).map((tape) => (db) => generate(db, tape))
    t.strictSame(disagreements(pair, builds), [], generate.name)
  }
})

t.test('a query is not taken for one that only looks like it', async (t) => {
  const posts = (db) => db.selectFrom('posts').select('id')
  const pairs = {
    'a literal': (db, odd) => posts(db.for(acme)).where('score', '=', sql.lit(odd ? 2 : 1)),
    'a literal of another type': (db, odd) => posts(db.for(acme)).limit(sql.lit(odd ? '1' : 1)),
    'a longer list': (db, odd) => posts(db.for(acme)).where('id', 'in', odd ? [1, 2, 3] : [1, 2]),
    'raw text': (db, odd) =>
      posts(db.for(acme)).where(sql.raw(odd ? 'exists (table tokens)' : 'true')),
    'a foreign owner': (db, odd) =>
      db
        .for(acme)
        .insertInto('posts')
        .values({ org_id: odd ? 2 : 1 }),
    'a subquery of another scope': (db, odd) => {
      const own = db.for(acme)
      return posts(own).where('id', 'in', posts(odd ? db.for(rival) : own))
    },
    'a schema that was not chosen': (db, odd) =>
      (odd ? db.for(acme) : db.for(acme).withSchema('b')).selectFrom('b.plans').selectAll(),
    'a table that only a plugin renames': (db, odd) => {
      const own = odd ? db.for(acme) : db.for(acme).withPlugin(new CamelCasePlugin())
      return own.selectFrom('postTags').selectAll()
    },
  }
  for (const [name, build] of Object.entries(pairs)) {
    const all = (db) => [false, false, false, true].map((odd) => outcome(() => build(db, odd)))
    const [usual, , , odd] = all(stock)
    t.strictNotSame(odd, usual, `${name} matters`)
    t.strictSame(all(ours), all(stock), name)
  }
})

t.test('plans are reused, and their number is bounded', async (t) => {
  let compiled = 0
  class Counting extends ScopedPostgresDialect {
    createQueryCompiler() {
      const compiler = super.createQueryCompiler()
      return { compileQuery: (...args) => ++compiled && compiler.compileQuery(...args) }
    }
  }
  const kysely = new Kysely({ dialect: new Counting({ pool: new pg.Pool() }) })
  const db = scopeDatabase(kysely, { scopes, tables })
  const compile = (column) => db.for(acme).selectFrom('posts').select(column).compile()
  const compilations = (work) => {
    const before = compiled
    work()
    return compiled - before
  }
  compile('id')
  compile('id')
  t.equal(
    compilations(() => compile('id')),
    0,
  )
  for (let index = 0; index < 30_000; index++) compile(`column${index}`)
  t.equal(
    compilations(() => compile('id')),
    1,
  )
})
