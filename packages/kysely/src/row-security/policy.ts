import { createHash } from 'node:crypto'
import { IdentifierNode, type OperationNode, RawNode, TableNode } from 'kysely'
import { DatabaseOptionError } from '../errors.js'
import {
  ALWAYS,
  type Condition,
  columnsOf,
  deepLeaves,
  implies,
  isGroup,
  type Link,
  NEVER,
  replaceLeaves,
} from '../rules/condition.js'
import {
  aliased,
  columnOf,
  compile,
  filtersFor,
  type Row,
  type Terms,
  text,
  together,
} from '../rules/filter.js'
import { quoteIdentifier, quoteLiteral, type TableName, tableNode } from '../rules/naming.js'
import { labelOf, refusalText } from '../rules/refusal.js'
import { type DeclaredTable, isPlain } from '../rules/table-rule.js'
import { showsFarColumns, visiblePart } from '../rules/visibility.js'
import { type WriteCheck, writeChecks } from '../rules/write-checks.js'

// Databases store the names and the SQL below. Changing one needs a migration.

/** The policy's name, and that of the schema which holds our functions. */
export const POLICY = 'fastify_scopes'
/** Triggers fire in the order of their names: one of ours before the app's, and one after. */
export const TRIGGERS = [`!${POLICY}`, `~${POLICY}`] as const

/** What the functions and triggers that keep an added owner column filled begin with. */
export function fillerName({ schema, name }: TableName, column: string): string {
  return `${POLICY}_owner_${createHash('sha256').update([schema, name, column].join('\0')).digest('hex').slice(0, 12)}`
}

/** What the SQL needs to know of the database. */
export interface Layout {
  locate(table: TableName): TableName
  typeOf(table: TableName, column: string): string
  /** The table has shards in Citus, which allows no subquery in its policy. */
  readonly onCitus: boolean
}

/** A function that runs with its owner's rights. Its name comes from its text. */
export interface Helper {
  readonly name: string
  /** The types of its parameters. */
  readonly takes?: string
  readonly returns: string
  readonly body: string
}

/** How Postgres enforces one table's rule. */
export interface Enforcement {
  readonly using: string
  readonly check: string | null
  /** The statements that create them. */
  readonly triggers: readonly string[]
  readonly helpers: readonly Helper[]
}

/** The setting that holds a scope's id. Postgres folds its case, and allows no hyphen in it. */
export function settingOf(scope: string): string {
  if (!/^[A-Za-z_][\w-]{0,62}$/.test(scope)) {
    throw new DatabaseOptionError(
      `Row-level security cannot use the scope name "${scope}". Use up to 63 letters, digits, "_" and "-", starting with a letter.`,
    )
  }
  return `${POLICY}.${scope.toLowerCase().replaceAll('-', '_')}`
}

/**
 * The policy says what may be read. Triggers say what may be written where a policy cannot: it
 * sees no old row, locks no parent, and sees of a parent only that it may be read.
 */
export function enforcementOf(declared: DeclaredTable, role: string, layout: Layout): Enforcement {
  const [read, write, claims] = [
    ordered(declared.read),
    ordered(declared.write),
    ordered(declared.claims),
  ]
  const table = { ...declared, read, write, claims, anchors: declared.anchors.toSorted() }
  const writer = new Writer(table, role, layout)
  const using = writer.policy(read)
  const isOneRule = write !== NEVER && implies(read, write) && implies(write, read)
  const check = isOneRule
    ? null
    : writer.policy(replaceLeaves(write, (it) => (it.kind === 'link' ? ALWAYS : it)))
  const triggers =
    write === NEVER || isPlain(table)
      ? []
      : [...(implies(read, write) ? [] : [writer.passOver()]), writer.refuse()]
  return { using, check, triggers, helpers: [...writer.helpers.values()] }
}

/** So that the SQL does not depend on the order in which a rule lists its parts. */
function ordered(condition: Condition): Condition {
  if (condition.kind === 'link') {
    return {
      ...condition,
      pairs: condition.pairs.toSorted(),
      condition: ordered(condition.condition),
    }
  }
  if (!isGroup(condition) || condition.parts.length === 0) return condition
  const keyOf = (part: Condition): string =>
    JSON.stringify(
      deepLeaves(part).map((it) => {
        if (it.kind === 'link') return [it.pairs, it.name]
        return [it.column, it.kind === 'owned' ? settingOf(it.scope) : it.value]
      }),
    )
  const parts = condition.parts
    .map(ordered)
    .sort((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)))
  return { ...condition, parts }
}

/**
 * What the parent's policy asks anyway. Said again, it lets Postgres find all of a scope's parents
 * by a join, in place of trying each row's. Any deeper, planning would cost more than that saves.
 */
function shortcutOf({ condition, far }: Link): Condition {
  const [next, ...others] = deepLeaves(condition).filter((leaf) => leaf.kind === 'link')
  return next?.inherits && others.length === 0
    ? visiblePart(condition, far(), true, () => {})
    : ALWAYS
}

class Writer {
  readonly helpers = new Map<string, Helper>()
  readonly #table: DeclaredTable
  readonly #role: string
  readonly #layout: Layout

  constructor(table: DeclaredTable, role: string, layout: Layout) {
    this.#table = table
    this.#role = role
    this.#layout = layout
  }

  /** A far table's own policy does the work where it can. A function reads past it elsewhere. */
  policy(condition: Condition): string {
    const isDirect = (link: Link): boolean => link.inherits && showsFarColumns(link)
    const terms = this.#terms()
    return this.#print(condition, this.#table, this.#table.name, {
      ...terms,
      ...(this.#layout.onCitus && { call: (link, row) => this.#lookUp(link, row) }),
      source: (link, alias) => ({
        from: isDirect(link) ? terms.source(link, alias).from : this.#keysOf(link, alias),
        condition: isDirect(link) ? shortcutOf(link) : ALWAYS,
      }),
      collects: (link, isAlternative) => isAlternative || !isDirect(link),
    })
  }

  /** An update or a delete passes over a row that may be read but not written. */
  passOver(): string {
    const writable = this.#print(this.#table.write, this.#table, 'old', this.#terms())
    const body = `begin if ${writable} then return coalesce(new, old); end if; return null; end`
    return this.#trigger(TRIGGERS[0], 'delete or update', this.#helper('trigger stable', body))
  }

  refuse(): string {
    const statement = ({ condition, blames }: WriteCheck): string => {
      const changes = [...new Set([...blames, ...columnsOf(condition)])]
        .map(quoteIdentifier)
        .map((column) => ` or new.${column} is distinct from old.${column}`)
      const holds = this.#print(condition, this.#table, 'new', { ...this.#terms(), locks: true })
      const label = labelOf(this.#table.name, blames)
      const message = `case tg_op when 'INSERT' then ${quoteLiteral(refusalText('insert', label))} else ${quoteLiteral(refusalText('update', label))} end`
      return `if tg_op = 'INSERT'${changes.join('')} then if ${holds} is not true then raise insufficient_privilege using message = ${message}; end if; end if;`
    }
    const body = ['begin', ...writeChecks(this.#table).map(statement), 'return new; end'].join('\n')
    return this.#trigger(TRIGGERS[1], 'insert or update', this.#helper('trigger', body))
  }

  #trigger(name: string, events: string, call: string): string {
    const on = print(tableNode(this.#layout.locate(this.#table)))
    return `create trigger ${quoteIdentifier(name)} before ${events} on ${on} for each row when (current_user = ${quoteLiteral(this.#role)}) execute function ${call}`
  }

  /** The far keys that a link admits. The scoped role may run this, but has no way to name it. */
  #keysOf(link: Link, alias: string): OperationNode {
    const terms = this.#terms()
    const row = terms.alias('')
    const columns = [...new Set(link.pairs.map(([, far]) => far))]
    const each = (write: (name: string, type: string) => string): string =>
      columns.map((it) => write(quoteIdentifier(it), this.#layout.typeOf(link, it))).join(', ')
    const from = print(terms.source(link, row).from)
    const body = `begin return query select ${each((name, type) => `${row}.${name}::${type}`)} from ${from} where ${this.#print(link.condition, link.far(), row, terms)}; end`
    const call = this.#helper(`table (${each((name, type) => `${name} ${type}`)}) stable`, body)
    return text`${aliased(RawNode.createWithSql(call), alias)} (${columns.map(IdentifierNode.create)})`
  }

  /** Asks about one row. The scope's ids go into a variable first, so that Citus asks one shard. */
  #lookUp(link: Link, { table, qualifier }: Row): OperationNode {
    const terms = this.#terms()
    const near = `${POLICY}_0`
    const columns = [...new Set(link.pairs.map(([column]) => column))]
    const fields = columns.map((it, index) => `$${index + 1} as ${quoteIdentifier(it)}`)
    const holds = this.#print(link, table, near, {
      ...terms,
      values: (leaf, far) =>
        terms.values(leaf, far).map((value) => {
          const field = `${POLICY}_value_${fields.length}`
          fields.push(`${print(value)} as ${field}`)
          return columnOf(TableNode.create(near), field)
        }),
    })
    const allow = `set_config('citus.allow_nested_distributed_execution', 'on', true)`
    const body = `declare ${near} record; begin perform ${allow}; select ${fields.join(', ')} into ${near}; return ${holds}; end`
    const takes = columns.map((it) => this.#layout.typeOf(table, it)).join(', ')
    const given = columns.map((it) => print(columnOf(qualifier, it))).join(', ')
    return RawNode.createWithSql(this.#helper('boolean stable', body, takes, given))
  }

  #helper(returns: string, body: string, takes = '', given = ''): string {
    const name = `rule_${createHash('sha256').update(`${takes}${returns}\0${body}`).digest('hex').slice(0, 24)}`
    this.helpers.set(name, { name, takes, returns, body })
    return `${POLICY}.${name}(${given})`
  }

  #print(condition: Condition, table: DeclaredTable, row: string, terms: Terms): string {
    return print(
      together(filtersFor(condition, { table, qualifier: TableNode.create(row) }, terms)),
    )
  }

  #terms(): Terms {
    let aliases = 0
    return {
      values: (leaf, table) => {
        // A setting is missing on a fresh connection and '' on a used one. Both match no row.
        // A constant goes through text so that Postgres prints it as it was written.
        const value =
          leaf.kind === 'owned'
            ? `nullif(current_setting('${settingOf(leaf.scope)}', true), '')`
            : `${quoteLiteral(String(leaf.value))}::text`
        return [RawNode.createWithSql(`${value}::${this.#layout.typeOf(table, leaf.column)}`)]
      },
      source: (link, alias) => ({
        from: aliased(tableNode(this.#layout.locate(link)), alias),
        condition: link.condition,
      }),
      alias: () => `${POLICY}_${++aliases}`,
      collects: () => false,
    }
  }
}

function print(node: OperationNode): string {
  return compile(node).sql
}
