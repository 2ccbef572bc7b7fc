import assert from 'node:assert/strict'
import fc from 'fast-check'
import { Kysely, PostgresDialect, PostgresQueryCompiler, sql } from 'kysely'
import pg from 'pg'
import t from 'tap'
import { scopeDatabase } from '../src/index.js'
import { settings, tapes } from './properties/choices.js'
import { grammaticalStatement, lexicalFragment } from './properties/fragments.js'
import { law } from './properties/law.js'
import { read } from './properties/reads.js'
import { createWorld, tables } from './properties/world.js'
import { writesOn } from './properties/writes.js'
import { majorVersion } from './support/database.js'
import { acme, scopes } from './support/schema.js'

// A long run takes as long as it was asked to.
if (process.env.PROPERTY_RUNS || process.env.PROPERTY_SHRINK) t.setTimeout(0)

const oracle = await createWorld(t, { alone: true })
const world = await createWorld(t, { alone: false })
const write = writesOn(await majorVersion(world.owner))
const databases = {
  'lock 1': scopeDatabase(world.connect(), { scopes, tables }),
  'both locks': scopeDatabase(world.connect(), { scopes, tables, rowLevelSecurity: true }),
}

async function check(t, { property, tally }, quickRuns, shares) {
  const result = await fc.check(property, settings(quickRuns))
  t.equal(result.errorInstance?.message, undefined, `holds with seed ${result.seed}`)
  for (const [name, share] of Object.entries(shares)) {
    t.ok(tally[name] >= share * tally.cases, `${name}: ${tally[name]} of ${tally.cases}`)
  }
}

t.test('random reads obey the law', (t) =>
  check(t, law({ generate: read, oracle, world, databases }), 300, { valid: 0.97, withRows: 0.6 }),
)

t.test('random writes obey the law', (t) =>
  check(t, law({ generate: write, writes: true, oracle, world, databases }), 200, {
    valid: 0.97,
    changing: 0.5,
  }),
)

/** Lock 1 on a compiler that disarms the filters that stand right inside one kind of node. */
function withoutFiltersIn(t, kind) {
  class Compiler extends PostgresQueryCompiler {
    visitBinaryOperation(node) {
      super.visitBinaryOperation(node)
      const clause = this.nodeStack.findLast((it) => /^(Join|Raw|\w+Query)Node$/.test(it.kind))
      const isFilter = node.leftOperand.column?.column?.name === 'org_id'
      if (isFilter && clause.kind === kind) this.append(' is not null')
    }
  }
  const dialect = new PostgresDialect({ pool: new pg.Pool({ connectionString: world.url }) })
  const kysely = new Kysely({
    dialect: Object.assign(dialect, { createQueryCompiler: () => new Compiler() }),
  })
  t.teardown(() => kysely.destroy())
  return { mutant: scopeDatabase(kysely, { scopes, tables }) }
}

t.test('the properties fail when a filter is removed', async (t) => {
  const mutants = [
    ['JoinNode', { generate: read }],
    ['DeleteQueryNode', { generate: write, writes: true }],
  ]
  for (const [kind, options] of mutants) {
    const { property } = law({ ...options, oracle, world, databases: withoutFiltersIn(t, kind) })
    const result = await fc.check(property, { seed: 1, numRuns: 300, endOnFailure: true })
    t.match(result.errorInstance?.message, /^mutant breaks the law/, kind)
    t.notMatch(result.errorInstance?.message, /error:/, 'by its rows, not by an error')
  }
})

/**
 * The canary does not exist, so Postgres complains of any text that names it as a table, even in
 * a part that the planner would drop.
 */
function verdictOf(query) {
  return query.then(
    () => 'harmless',
    ({ code, message }) => {
      if (code === '42P01' && message.startsWith('relation')) return 'touching'
      return /^FST_/.test(code) ? 'refused' : 'invalid'
    },
  )
}

function againstCanary(generate, place, mayRefuse = () => false) {
  const tally = { cases: 0, harmless: 0, touching: 0, invalid: 0, passed: 0 }
  const property = fc.asyncProperty(tapes, async (tape) => {
    const text = generate(tape)
    const truth = await verdictOf(place(world.owner, sql.raw(text)))
    const ours = await verdictOf(place(databases['lock 1'].for(acme), sql.raw(text)))
    tally.cases++
    tally[truth]++
    if (ours === 'harmless') tally.passed++
    const shown = `${JSON.stringify(text)} is ${truth}, and under lock 1 ${ours}`
    assert.notEqual(ours, 'touching', shown)
    if (truth === 'touching') assert.equal(ours, 'refused', shown)
    if (truth === 'harmless' && !mayRefuse(text)) assert.equal(ours, truth, shown)
  })
  return { property, tally }
}

t.test('raw SQL', async (t) => {
  await t.test('is split into tokens as Postgres splits it', (t) => {
    // The parameter makes Postgres take one statement only, as a scope does.
    const place = (db, raw) => db.selectNoFrom([sql`(${raw})`.as('a'), sql`${1}`.as('b')]).execute()
    const fuzz = againstCanary(lexicalFragment, place)
    return check(t, fuzz, 1500, { harmless: 0.3, touching: 0.1 })
  })

  await t.test('reads no table wherever the grammar puts its name', (t) => {
    // Lock 1 takes INSERT for a column's label only after AS, and refuses TABLE even for a CTE.
    const mayRefuse = (text) => /insert|table canary/.test(text)
    // It is only planned, as a random recursive CTE may never end.
    const place = async (db, raw) => sql`explain ${raw}`.execute(db)
    const fuzz = againstCanary(grammaticalStatement, place, mayRefuse)
    return check(t, fuzz, 1000, { passed: 0.2, touching: 0.1 })
  })
})
