import { underscored } from '../../names/sql-names.js'
import type { Rules } from '../../project/load-rules.js'
import type { ProjectScope } from '../../project/project-scope.js'

/** What one side of a table's rule asks of a row and of a scope. Columns are spelled as declared. */
export interface Ownership {
  /** `isSure` says that the rule leaves no choice about the column. */
  readonly owners: readonly { scope: string; column: string; isSure: boolean }[]
  /** The columns that lead to another table. */
  readonly links: readonly { column: string; isSure: boolean }[]
  /** Every scope that it names, also in the rules of its parents. */
  readonly scopes: readonly string[]
  /** Whether a scope with the ids of these can match a row. */
  admits(scopes: readonly string[]): boolean
}

const NOBODY: Ownership = { owners: [], links: [], scopes: [], admits: () => false }
const EVERYONE: Ownership = { ...NOBODY, admits: () => true }

/** Reads the plain data of an app's rules. */
export class RuleBook {
  readonly #rules: Rules
  readonly #scopes: readonly ProjectScope[]

  constructor(rules: Rules, scopes: readonly ProjectScope[]) {
    this.#rules = rules
    this.#scopes = scopes
  }

  /** Under either spelling of the name. */
  ruleOf(table: string): unknown {
    const entries = Object.entries(this.#rules)
    const entry =
      entries.find(([name]) => name === table) ??
      entries.find(([name]) => underscored(name) === underscored(table))
    return entry?.[1]
  }

  /** Whether the table's rule lets a scope see the column. */
  shows(table: string, column: string): boolean {
    const columns: string[] = Object(this.ruleOf(table)).access?.columns ?? [column]
    return columns.map(underscored).includes(underscored(column))
  }

  ownership(table: string, side: 'read' | 'write', seen: readonly string[] = []): Ownership {
    const rule = this.ruleOf(table)
    if (seen.includes(table)) return NOBODY
    if (rule === 'shared') return side === 'read' ? EVERYONE : NOBODY
    return this.#read(Object(rule).access ? Object(rule).access[side] : rule, (parent) =>
      this.ownership(parent, side, [...seen, table]),
    )
  }

  #read(rule: unknown, parentOf: (table: string) => Ownership): Ownership {
    if (rule === undefined || rule === 'private') return NOBODY
    const { anyOf, allOf, through, where } = Object(rule)
    const next = (part: unknown): Ownership => this.#read(part, parentOf)
    if (typeof where === 'object') return EVERYONE
    if (Array.isArray(anyOf)) return join(anyOf.map(next), 'some')
    if (Array.isArray(allOf)) return join(allOf.map(next), 'every')
    if (Array.isArray(through)) {
      const [links, far] = through
      const table = String(Object.values(links)[0]).replace(/\.[^.]*$/, '')
      return {
        ...(far === undefined ? parentOf(table) : next(far)),
        owners: [],
        links: Object.keys(links).map((column) => ({ column, isSure: true })),
      }
    }
    const key = this.#scopes.find(({ name }) => name === rule)?.schemaKey
    const columns: Record<string, string> =
      typeof rule === 'string' ? { [rule]: key } : Object(rule)
    const scopes = Object.keys(columns)
    return {
      owners: Object.entries(columns).map(([scope, column = '']) => ({
        scope,
        column,
        isSure: true,
      })),
      links: [],
      scopes,
      admits: (held) => scopes.every((scope) => held.includes(scope)),
    }
  }
}

function join(parts: readonly Ownership[], needs: 'some' | 'every'): Ownership {
  const weigh = <Part extends { isSure: boolean }>(part: Part): Part => ({
    ...part,
    isSure: part.isSure && (needs === 'every' || parts.length === 1),
  })
  return {
    owners: parts.flatMap(({ owners }) => owners.map(weigh)),
    links: parts.flatMap(({ links }) => links.map(weigh)),
    scopes: parts.flatMap(({ scopes }) => scopes),
    admits: (held) => parts[needs]((part) => part.admits(held)),
  }
}
