import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { CompiledQuery, sql } from 'kysely'
import { choices, tapes } from '../choices.js'
import { eb } from '../expressions.js'
import { outcomeOf } from '../law.js'
import { read } from '../reads.js'
import { writesOn } from '../writes.js'
import { judge, leavesOf, TABLES, writable } from './rules.js'
import { SCOPES, scopeWith, snapshot } from './world.js'

export const QUERIES_PER_WORLD = 40

const REFUSED = ['FST_SCOPES_FOREIGN_OWNER', 'FST_SCOPES_OWNER_UPDATE']
const VALUES = {
  org_id: [1, 1, 1, 2, null],
  author_id: ['ada', 'ada', 'bob', null],
  up: [1, 2, 3, 4, 5, null],
  flag: [true, false],
}
const TYPES = { org_id: 'integer', author_id: 'text', up: 'integer', flag: 'boolean' }

/** Values for the columns that rules read, in the ways that a caller may give them. */
function ruleValues(g, share) {
  return Object.keys(VALUES)
    .filter(() => g.below(6) < share)
    .map((column) => {
      const value = g.pick(VALUES[column])
      const typed = eb.cast(eb.val(value), TYPES[column])
      return [
        column,
        g.pick([eb.val(value), eb.val(value), eb.val(value), typed, sql`(select ${typed})`]),
      ]
    })
}

/** Each gives what runs a generated query under one set of locks. */
const LOCKS = {
  'the rewrite': (db, scope) => (build) => build(db.for(scope, { rowLevelSecurity: false })),
  'both locks': (db, scope) => (build) => build(db.for(scope)),
  'row security alone': (db, scope, plain) => (build) => {
    const { sql, parameters } = build(plain).compile()
    return {
      execute: async () =>
        (await db.for(scope).executeQuery(CompiledQuery.raw(sql, [...parameters]))).rows,
    }
  },
}

class Undo extends Error {}

/** Runs a write and looks at the tables, in a transaction that is rolled back. */
async function attempt(begin, write, unscoped) {
  let found = {}
  await begin(async (tx) => {
    found = await write(tx)
    if (!found.error) found.after = await snapshot(unscoped(tx))
    throw new Undo()
  }).catch((error) => {
    if (!(error instanceof Undo)) throw error
  })
  return found
}

const lines = (tables) =>
  TABLES.flatMap((table) => tables[table].map((row) => `${table} ${JSON.stringify(row)}`)).sort()

/** The law as a property of random schemas, rules, rows and queries. */
export function ruledLaw({ build, version, locks = LOCKS }) {
  const tally = { cases: 0, runs: 0, withRows: 0, changing: 0, refused: 0, declined: 0 }
  const worlds = fc.noBias(fc.array(fc.nat(5039), { minLength: 500, maxLength: 500 }))
  const queries = fc.array(tapes, { minLength: QUERIES_PER_WORLD, maxLength: QUERIES_PER_WORLD })
  const property = fc.asyncProperty(worlds, queries, async (worldTape, queryTapes) => {
    const g = choices(worldTape)
    const world = await build(g)
    const fail = (problem) => {
      throw new Error(`${problem}\n${JSON.stringify({ ids: world.ids, tables: world.declared })}`)
    }
    await checkAcross(
      world,
      g.upTo(3, () => g.pick(SCOPES)),
      fail,
    )
    const shape = {
      sources: 3,
      tables: world.names,
      key: ['lane', 'id'],
      given: (g) => ruleValues(g, 3),
      assigned: (g) => ruleValues(g, 1),
    }
    for (const [index, tape] of queryTapes.entries()) {
      const generate = (db) => (index % 2 === 0 ? read : writesOn(version))(db, tape, shape)
      const report = (name, ...problems) => {
        const { sql, parameters } = generate(world.oracle).compile()
        fail([`${name} breaks the law`, ...problems, sql, JSON.stringify(parameters)].join('\n'))
      }
      if (index % 2 === 0 && (await isHuge(world.oracle, generate))) continue
      tally.cases++
      await (index % 2 === 0 ? checkRead : checkWrite)({ world, generate, locks, tally, report })
    }
  })
  return { property, tally }
}

/** Now and then, joins of joins give more rows than memory holds. */
async function isHuge(oracle, generate) {
  const { sql, parameters } = generate(oracle).compile()
  const probe = CompiledQuery.raw(`select from (${sql}\n) as q offset 50000 limit 1`, [
    ...parameters,
  ])
  const { rows } = await oracle.executeQuery(probe).catch(() => ({ rows: [] }))
  return rows.length > 0
}

/** Errors that say, before anything runs, that the query is not for this scope or not to be had. */
function isDeclined({ error, message }, { rules, ids }, name) {
  const hides = Object.entries(rules).some(([table, it]) => it.columns && table !== 'published')
  if (error === 'FST_SCOPES_MISSING_SCOPE_VALUE') return Object.keys(ids).length < 2
  if (error === 'FST_SCOPES_HIDDEN_COLUMN') return hides
  if (error === 'FST_SCOPES_UNSUPPORTED_QUERY') return /expressions for more than one/.test(message)
  const isReadOnly =
    error === 'FST_SCOPES_READ_ONLY' ||
    (name === 'row security alone' && /permission denied/.test(message))
  return isReadOnly && TABLES.some((table) => !writable(rules[table].write, rules))
}

async function checkRead({ world, generate, locks, tally, report }) {
  const expected = await outcomeOf(() => generate(world.oracle))
  if (expected.rows?.length) tally.withRows++
  for (const [name, lock] of Object.entries(locks)) {
    const found = await outcomeOf(() =>
      lock(world.db, scopeWith(world.ids), world.oracle)(generate),
    )
    tally.runs++
    if (found.error === expected.error && isDeepStrictEqual(found.rows, expected.rows)) continue
    // Only raw SQL is refused `select *` on a table that hides columns.
    const isFair = found.error !== 'FST_SCOPES_HIDDEN_COLUMN' || name === 'row security alone'
    if (isFair && isDeclined(found, world, name)) tally.declined++
    else
      report(name, `${found.rows ?? found.message} instead of ${expected.rows ?? expected.message}`)
  }
}

async function checkWrite({ world, generate, locks, tally, report }) {
  const { db, oracle, rules, rows, ids } = world
  const expected = await attempt(
    (work) => oracle.transaction().execute(work),
    (trx) => outcomeOf(() => generate(trx)),
    (trx) => trx,
  )
  const { may, allows } = judge(rules, rows, ids)
  const wanted = { ...rows }
  const written = []
  for (const table of expected.after ? TABLES : []) {
    wanted[table] = [
      ...rows[table].filter((row) => !may('read', table, row)),
      ...expected.after[table],
    ]
    for (const row of expected.after[table]) {
      const old = rows[table].find(({ key }) => key === row.key)
      if (!isDeepStrictEqual(row, old)) written.push([table, row, old])
    }
  }
  const changed = TABLES.filter(
    (table) => !isDeepStrictEqual(lines({ ...rows, [table]: wanted[table] }), lines(rows)),
  )
  const { sql } = generate(oracle).compile()

  for (const [name, lock] of Object.entries(locks)) {
    const found = await attempt(
      db.transaction,
      (tx) => outcomeOf(() => lock(tx, scopeWith(ids), oracle)(generate)),
      (tx) => tx.unscoped('test'),
    )
    tally.runs++
    if (found.error) {
      if (REFUSED.includes(found.error)) {
        tally.refused++
        if (!expected.error && mustPass(world, written, changed, sql))
          report(name, `a lawful write is refused: ${found.message}`, JSON.stringify(written))
      } else if (isDeclined(found, world, name)) tally.declined++
      else if (!expected.error) report(name, `${found.error} ${found.message}`)
      continue
    }
    // A trigger sees the rows that its statement has written so far.
    const meanwhile = Object.fromEntries(
      Object.keys(rows).map((it) => [it, [...rows[it], ...wanted[it]]]),
    )
    const isAllowed = (it) =>
      allows(...it) || (name !== 'the rewrite' && judge(rules, meanwhile, ids).allows(...it))
    const unlawful = written.find((it) => !isAllowed(it))
    if (unlawful) report(name, `it wrote ${JSON.stringify(unlawful)}`)
    if (expected.error) report(name, `it passed, in place of ${expected.message}`)
    if (!isDeepStrictEqual(lines(found.after), lines(wanted)))
      report(
        name,
        `the tables hold\n${lines(found.after).join('\n')}\ninstead of\n${lines(wanted).join('\n')}`,
      )
    const hides = (row) => !('key' in JSON.parse(row))
    const shown = found.rows.some(hides)
      ? expected.rows.map((row) => row.replace(/,"key":(null|"[^"]*")/, ''))
      : expected.rows
    const counts = name === 'row security alone' && !/returning/.test(sql)
    if (!counts && !isDeepStrictEqual(found.rows, shown.toSorted()))
      report(name, `${found.rows} instead of ${shown}`)
    if (changed.length > 0) tally.changing++
  }
}

/** Whether no documented limit excuses a refusal. */
function mustPass({ rules, rows, ids }, written, changed, sql) {
  const { may, allows } = judge(rules, rows, ids)
  // A row that an upsert proposes is checked even if it is not inserted, and so is a clause of a merge that no row takes.
  if (written.length === 0 || /on conflict|when not matched/.test(sql)) return false
  const leadsTo = (rule) =>
    leavesOf(rule).flatMap((it) =>
      it.to
        ? [
            it.to,
            ...(it.rule
              ? leadsTo(it.rule)
              : [rules[it.to].read, rules[it.to].write].flatMap(leadsTo)),
          ]
        : [],
    )
  return (
    written.every(([table, row, old]) => {
      const { read, write } = rules[table]
      const leaves = [read, write].flatMap(leavesOf)
      const columns = [...new Set(leaves.map((it) => JSON.stringify(it)))]
        .map(JSON.parse)
        .flatMap((it) => it.owned ?? it.column ?? it.pairs.map(([near]) => near))
      const isPlainCase =
        new Set(columns).size === columns.length && !leaves.some((it) => it.is === null)
      const isSteady = ![read, write].flatMap(leadsTo).some((it) => changed.includes(it))
      return isPlainCase && isSteady && may('read', table, row) && allows(table, row, old)
    }) && (sql.match(/\b(insert|update|merge|delete) (into |from )?"/g) ?? []).length === 1
  )
}

async function checkAcross({ db, rules, rows }, list, fail) {
  for (const table of TABLES) {
    const found = await outcomeOf(() =>
      db.across(list.map(scopeWith)).selectFrom(table).select(['id', 'ref', 'n']),
    )
    const wanted = rows[table]
      .filter((row) => list.some((ids) => judge(rules, rows, ids).may('read', table, row)))
      .map(({ id, ref, n }) => JSON.stringify({ id, ref, n }))
    const isRight =
      found.error === 'FST_SCOPES_MISSING_SCOPE_VALUE'
        ? wanted.length === 0
        : isDeepStrictEqual(found.rows, wanted.sort())
    if (!isRight)
      fail(
        `across ${JSON.stringify(list)} reads ${found.rows ?? found.message} of ${table} instead of ${wanted}`,
      )
  }
}
