import { DatabaseOptionError } from '../errors.js'
import { all, any, type Condition, NEVER } from './condition.js'
import { type Declaration, rename, type Written, type WrittenLink } from './declaration.js'
import { quoteTable, showTable, type TableName } from './naming.js'
import { type DeclaredTable, tableRule } from './table-rule.js'

export interface Entry extends TableName {
  readonly declaration: Declaration
}

/** A declared table in the schema where a query finds it. */
interface Place {
  readonly entry: Entry
  readonly schema: string | undefined
}

type Follow = (link: TableName, from: Place) => Place | undefined
type Side = 'read' | 'write'

/** Each is a subquery in every query of the table. */
const MOST_LINKS = 100

/** Writes the rules of the tables that one leads to into its own. */
export function resolve(root: Place, follow: Follow): DeclaredTable {
  const { declaration, name } = root.entry
  let links = 0

  const find = (link: TableName, from: Place): Place =>
    follow(link, from) ??
    refuse(
      from,
      `leads through "${showTable(link)}", which is not declared. Add it to the tables, or correct the name`,
    )

  /** `path` holds the tables whose own rules are being written out. */
  const expand = (rule: Written | undefined, side: Side, at: Place, path: Entry[]): Condition => {
    if (!rule) return NEVER
    if (rule.kind === 'owned' || rule.kind === 'fixed') return rule
    if (rule.kind === 'link') return expandLink(rule, side, at, path)
    return (rule.kind === 'all' ? all : any)(rule.parts.map((it) => expand(it, side, at, path)))
  }

  const expandLink = (link: WrittenLink, side: Side, at: Place, path: Entry[]): Condition => {
    if (++links > MOST_LINKS) {
      refuse(
        root,
        `leads through more than ${MOST_LINKS} tables. Give one on the way an owner column`,
      )
    }
    const far = find(link, at)
    // A rule that is given names other tables as the declaration around it does.
    const condition = link.rule ? expand(link.rule, side, at, path) : inherit(far, side, at, path)
    if (condition === NEVER) return NEVER
    let table: DeclaredTable | undefined
    return {
      kind: 'link',
      pairs: link.pairs,
      schema: far.schema,
      name: far.entry.name,
      condition,
      inherits: !link.rule,
      far: () => (table ??= resolve(far, follow)),
    }
  }

  const inherit = (far: Place, side: Side, at: Place, path: Entry[]): Condition => {
    const { entry } = far
    const remedy = "give through() a rule of its own, as in through({ … }, { user: 'user_id' })"
    if (!entry.declaration.read) {
      refuse(
        at,
        `leads through "${showTable(entry)}", which is private and so has no rule to follow. Declare who owns it, protecting it first, or ${remedy}`,
      )
    }
    if (path.includes(entry)) {
      const circle = [...path.slice(path.indexOf(entry)), entry].map(showTable).join(' → ')
      refuse(
        far,
        `needs its own rule, in a circle: ${circle}. Give one of them an owner column, or ${remedy}`,
      )
    }
    return expand(entry.declaration[side], side, far, [...path, entry])
  }

  const start = (rule: Written | undefined, side: Side, path: Entry[]): Condition => {
    links = 0
    return expand(rule, side, root, path)
  }
  const conditions = {
    read: start(declaration.read, 'read', [root.entry]),
    write: start(declaration.write, 'write', [root.entry]),
    claims: start(declaration.read, 'write', []),
  }
  const placed = rename(declaration, (link) => ({ ...link, schema: find(link, root).schema }))
  const table = { schema: root.schema, name }
  return { ...table, quoted: quoteTable(table), ...tableRule(placed, conditions) }
}

function refuse({ entry }: Place, problem: string): never {
  throw new DatabaseOptionError(`Table "${showTable(entry)}" ${problem}.`)
}
