import t from 'tap'
import { testFairness } from './pool/fairness.js'
import { testPipelining } from './pool/pipelining.js'
import { testTransactions } from './pool/transactions.js'
import { seededDatabase } from './support/database.js'

t.setTimeout(300_000)
for (const part of [testPipelining, testTransactions, testFairness]) {
  await t.test(part.name, { timeout: 120_000 }, async (t) => part(t, await seededDatabase(t)))
}
