import { access, allOf, anyOf, through, where } from '../../../src/index.js'

/** A table may inherit the rule of those before it. A rule of its own may lead anywhere. */
export const TABLES = ['posts', 'comments', 'drafts', 'archive.posts']
export const SCOPE_OF = { org_id: 'organization', author_id: 'user' }

const LINKS = [
  [['up', 'id']],
  [['up', 'id']],
  [['ref', 'id']],
  [['id', 'up']],
  [['up', 'up']],
  [
    ['up', 'id'],
    ['org_id', 'org_id'],
  ],
]

/** Each table's `{ read, write, columns }`, as a model that shares no code with the product. */
export function randomRules(g) {
  const first = g.below(TABLES.length)
  const tables = TABLES.map((_, at) => TABLES[(at + first) % TABLES.length])
  const rules = { plans: { read: { all: [] } } }
  for (const [index, table] of tables.entries()) {
    const rule = () => randomRule(g, tables.slice(0, index), 0)
    const one = rule()
    const columns = g.oneIn(8) && ['id', 'ref', 'n', ...Object.keys(SCOPE_OF), 'up', 'flag', 'lane']
    rules[table] = g.oneOf(
      () => ({ read: one, write: one, columns }),
      () => ({ read: one, write: one, columns }),
      () => ({ read: one, write: one, columns }),
      () => ({ read: { any: [one, g.oneIn(2) ? rule() : constant(g)] }, write: one, columns }),
      () => ({ read: one, write: { all: [one, g.oneIn(2) ? rule() : constant(g)] }, columns }),
      () => ({ read: one, write: rule(), columns }),
      () => ({ read: one, write: one, columns }),
      () => ({ read: one, write: one, columns }),
      () => ({ read: one, columns: g.oneIn(2) && ['id', 'ref', 'n'] }),
    )
  }
  return { ...rules, published: { read: rules.posts.read, columns: ['id', 'ref', 'n'] } }
}

function randomRule(g, parents, depth) {
  const next = () => randomRule(g, parents, depth + 1)
  const owned = () => ({ owned: g.pick(['org_id', 'org_id', 'author_id']) })
  const inherited = () => ({ pairs: g.pick(LINKS), to: g.pick(g.oneIn(25) ? ['plans'] : parents) })
  const nested = [
    () => ({ any: [next(), next()] }),
    () => ({ all: [next(), g.oneIn(2) ? next() : constant(g)] }),
    () => ({ pairs: g.pick(LINKS), to: g.pick(TABLES), rule: next() }),
  ]
  const inherits = parents.length > 0 ? [inherited, inherited, inherited] : []
  return g.oneOf(owned, owned, ...inherits, ...(depth < 2 ? nested : []))
}

const constant = (g) =>
  g.pick([
    { column: 'flag', is: true },
    { column: 'flag', is: false },
    { column: 'org_id', is: null },
  ])

/** The model as a user would write it. */
export function declare(rules) {
  const written = (rule) => {
    if (rule.owned) return { [SCOPE_OF[rule.owned]]: rule.owned }
    if (rule.column) return where({ [rule.column]: rule.is })
    if (rule.any) return anyOf(...rule.any.map(written))
    if (rule.all) return allOf(...rule.all.map(written))
    const links = Object.fromEntries(rule.pairs.map(([near, far]) => [near, `${rule.to}.${far}`]))
    return rule.rule ? through(links, written(rule.rule)) : through(links)
  }
  const declaration = ({ read, write, columns }) =>
    read === write && !columns
      ? written(read)
      : access({
          read: written(read),
          ...(write && { write: written(write) }),
          ...(columns && { columns }),
        })
  const { plans: _, ...scoped } = rules
  return {
    plans: 'shared',
    ...Object.fromEntries(Object.entries(scoped).map(([table, it]) => [table, declaration(it)])),
  }
}

export const leavesOf = (rule) =>
  rule ? ((rule.any ?? rule.all)?.flatMap(leavesOf) ?? [rule]) : []

/** A write rule without the parts that need a parent which nobody may write. Nothing may be left. */
export function writable(rule, rules) {
  if (rule?.to) return writable(rule.rule ?? rules[rule.to].write, rules) && rule
  const parts = (rule?.any ?? rule?.all)?.map((part) => writable(part, rules))
  if (!parts) return rule
  if (rule.all) return parts.every(Boolean) ? { all: parts } : undefined
  return parts.some(Boolean) ? { any: parts.filter(Boolean) } : undefined
}

/** The columns whose value the rule leaves no choice about. */
export function forced(rule, ids) {
  const pairs = (it) => {
    if (it.owned) return [[it.owned, ids[it.owned] ?? null]]
    if (it.column) return [[it.column, it.is]]
    const [first = [], ...others] = (it.any ?? it.all ?? []).map(pairs)
    if (!it.any) return first.concat(...others)
    return first.filter((pair) => others.every((arm) => arm.map(String).includes(String(pair))))
  }
  // A rule may ask for an id and for null at once, and then admits no row.
  return Object.fromEntries(rule ? pairs(rule).filter(([, value]) => value !== null) : [])
}

/** What the rules say of a row, worked out on `rows` in memory. */
export function judge(rules, rows, ids) {
  const linked = ({ pairs, to }, row) =>
    rows[to].filter((far) =>
      pairs.every(([near, key]) => row[near] !== null && row[near] === far[key]),
    )
  const matches = (rule, row, side) => {
    if (!rule) return false
    if (rule.owned) return row[rule.owned] === ids[rule.owned]
    if (rule.column) return row[rule.column] === rule.is
    if (rule.any) return rule.any.some((part) => matches(part, row, side))
    if (rule.all) return rule.all.every((part) => matches(part, row, side))
    return linked(rule, row).some((far) => matches(rule.rule ?? rules[rule.to][side], far, side))
  }
  const anchors = (rule, column) =>
    leavesOf(rule).filter(
      (it) => it.owned === column || it.pairs?.some(([near]) => near === column),
    )

  /** Whether a write may leave this row, which was `old` before. */
  const allows = (table, row, old) => {
    const { read, write } = rules[table]
    const isOwnValue = (column) => {
      const ways = [...anchors(write, column), ...anchors(read, column)]
      if (ways.length === 0 || row[column] === null || row[column] === old?.[column]) return true
      const isUnused = [read, write]
        .flatMap((it) => anchors(it, column))
        .every((it) => it.pairs && linked(it, row).length === 0)
      const hasNull = (way) => way.pairs?.some(([near]) => row[near] === null)
      return (
        (column === 'id' && isUnused) ||
        ways.some((way) => hasNull(way) || matches(way, row, 'write'))
      )
    }
    return matches(write, row, 'write') && Object.keys(row).every(isOwnValue)
  }
  return { may: (side, table, row) => matches(rules[table][side], row, side), allows }
}
