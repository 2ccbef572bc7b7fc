import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { acme } from '../support/schema.js'
import { tapes } from './choices.js'
import { contents } from './world.js'

export async function outcomeOf(build) {
  try {
    const rows = await build().execute()
    const text = (row) => JSON.stringify(row, (_, it) => (typeof it === 'bigint' ? `${it}` : it))
    return { rows: rows.map(text).sort() }
  } catch (error) {
    if (!error.code) throw error
    return { error: error.code, message: error.message }
  }
}

/**
 * The law as a property: through each of `databases`, a generated query does what it does on
 * `oracle`, which holds one tenant. `tally` counts what the cases were good for.
 */
export function law({ generate, writes, oracle, world, databases }) {
  const tally = { cases: 0, valid: 0, withRows: 0, changing: 0 }
  const property = fc.asyncProperty(tapes, contents, async (tape, content) => {
    await Promise.all([oracle.fill(content), world.fill(content)])
    const before = await world.snapshot()
    const { message, ...expected } = await outcomeOf(() => generate(oracle.owner, tape))
    const own = writes ? (await oracle.snapshot()).own : before.own
    tally.cases++
    if (expected.rows) tally.valid++
    if (expected.rows?.length) tally.withRows++
    if (own.join() !== before.own.join()) tally.changing++

    for (const [index, [name, db]] of Object.entries(databases).entries()) {
      if (writes && index > 0) await world.fill(content)
      const { message: problem, ...actual } = await outcomeOf(() => generate(db.for(acme), tape))
      const after = writes ? await world.snapshot() : before
      const found = { ...actual, ...after }
      const wanted = { ...expected, own, foreign: before.foreign }
      const differences = ['error', 'rows', 'own', 'foreign']
        .filter((part) => !isDeepStrictEqual(found[part], wanted[part]))
        .map((part) => `${part}: ${found[part]} instead of ${wanted[part]}`)
      if (differences.length === 0) continue
      const { sql, parameters } = generate(oracle.owner, tape).compile()
      const lines = [`${name} breaks the law`, problem ?? message, sql, parameters, ...differences]
      throw new Error(lines.join('\n'))
    }
  })
  return { property, tally }
}
