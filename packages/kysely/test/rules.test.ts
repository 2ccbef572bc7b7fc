import t from 'tap'
import { checkBadRules, checkProtecting } from './rules/protecting.js'
import { checkReading } from './rules/reading.js'
import { createTracker } from './rules/tracker.js'
import { checkTransactions } from './rules/transactions.js'
import { checkWriting } from './rules/writing.js'

const timeout = 120_000
const tracker = await createTracker(t)
const SET_UPS = {
  'the rewrite on the stock dialect': [false, { stock: true }],
  'the rewrite': [false, {}],
  'both locks': [true, {}],
}

for (const [name, [hasRowSecurity, options]] of Object.entries(SET_UPS)) {
  const db = tracker.open(
    { rowLevelSecurity: hasRowSecurity },
    tracker.connect({ ...options, max: 3 }),
  )
  const open = (changes, kysely) =>
    tracker.open({ rowLevelSecurity: hasRowSecurity, ...changes }, kysely)
  for (const check of [checkReading, checkWriting, checkTransactions]) {
    await t.test(`${check.name} under ${name}`, { timeout }, (t) =>
      check(t, { ...tracker, open, db, hasRowSecurity }),
    )
  }
}
for (const check of [checkBadRules, checkProtecting]) {
  await t.test(check.name, { timeout }, (t) => check(t, tracker))
}
