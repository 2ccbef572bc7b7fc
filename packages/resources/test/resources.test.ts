import t from 'tap'
import { testAuthorize } from './suites/authorize.js'
import { testShardErrors } from './suites/constraints.js'
import { testFilters } from './suites/filters.js'
import { testInput } from './suites/input.js'
import { testPlans } from './suites/plans.js'
import { TEXTS, testSearch } from './suites/search.js'
import { fillWithLargeRows, testJsonSizes, testLoadPage, testPageSizes } from './suites/sizes.js'
import { testSorting } from './suites/sorting.js'
import { serveIssues } from './support/app.js'
import { fill } from './support/rows.js'
import { createTracker } from './support/tracker.js'

t.setTimeout(300_000)

// Organizations 1 and 2 are alike, 3 has texts, 4 has enough rows for an index, and 5 gets input.
const { kysely, pool, dbs, addIndexes, idsOf } = await createTracker(t)
await fill(pool, 1, 60)
await fill(pool, 2, 60)
await fill(pool, 4, 20_000, 2000)
const texts = TEXTS.map(([title, body]) => ({ org_id: 3, title, body }))
await kysely.insertInto('issues').values(texts).execute()
await addIndexes()

await t.test('authorize allows only what `can` says is true', testAuthorize)
await t.test("a shard's key is its field's error", (t) => testShardErrors(t, kysely))
await t.test('rows that are read one by one end a page at its size too', testLoadPage)

for (const [name, db] of Object.entries(dbs)) {
  await t.test(name, async (t) => {
    const world = { db, pool, idsOf, call: await serveIssues(t, db) }
    for (const suite of [testFilters, testSorting, testSearch, testPlans, testInput]) {
      await suite(t, world)
    }
  })
}

await t.test('sizes', async (t) => {
  // These rows would change the statistics on which the plans above rest.
  await fillWithLargeRows(pool)
  for (const [name, db] of Object.entries(dbs)) {
    await t.test(`sizes, ${name}`, async (t) => {
      const world = { db, pool, idsOf, call: await serveIssues(t, db) }
      for (const suite of [testPageSizes, testJsonSizes]) await suite(t, world)
    })
  }
})
