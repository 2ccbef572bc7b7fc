import fc from 'fast-check'
import t from 'tap'
import { settings } from './properties/choices.js'
import { QUERIES_PER_WORLD, ruledLaw } from './properties/ruled/law.js'
import { createWorlds } from './properties/ruled/world.js'
import { emptyDatabase, majorVersion } from './support/database.js'

if (process.env.PROPERTY_RUNS || process.env.PROPERTY_SHRINK) t.setTimeout(0)

const build = await createWorlds(t)
const version = await majorVersion((await emptyDatabase(t)).connect())

await t.test('random queries obey the law under random rules', async (t) => {
  const { property, tally } = ruledLaw({ build, version })
  const { numRuns, ...others } = settings(800)
  const result = await fc.check(property, {
    ...others,
    numRuns: Math.ceil(numRuns / QUERIES_PER_WORLD),
  })
  t.equal(result.errorInstance?.message, undefined, `holds with seed ${result.seed}`)
  t.ok(tally.withRows > 0.2 * tally.cases, JSON.stringify(tally))
  t.ok(tally.changing > 0.03 * tally.runs, 'writes go through')
  t.ok(tally.refused > 0.03 * tally.runs, 'and are refused')
  t.ok(tally.declined < 0.3 * tally.runs, 'and few are not even tried')
})

await t.test('the property fails without the locks', async (t) => {
  const unscoped = (only) => (db, scope) => (generate) => {
    const isWrite = /\b(insert|update|delete|merge) /.test(
      generate(db.unscoped('test')).compile().sql,
    )
    return generate(isWrite === (only === 'writes') ? db.unscoped('test') : db.for(scope))
  }
  for (const only of ['reads', 'writes']) {
    const { property } = ruledLaw({ build, version, locks: { mutant: unscoped(only) } })
    const result = await fc.check(property, { seed: 1, numRuns: 5, endOnFailure: true })
    t.match(result.errorInstance?.message, /^mutant breaks the law/, only)
  }
})
