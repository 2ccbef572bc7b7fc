import { DatabaseOptionError } from '../errors.js'
import type { Fixed, Owned, Pair } from './condition.js'
import { splitName, type TableName } from './naming.js'
import { type Constant, isRecord } from './rule.js'

export interface WrittenLink extends TableName {
  readonly kind: 'link'
  readonly pairs: readonly Pair[]
  readonly rule?: Written | undefined
}

/** A rule that is well formed, and has not met the other tables yet. */
export type Written =
  Owned | Fixed | WrittenLink | { readonly kind: 'all' | 'any'; readonly parts: readonly Written[] }

/** What is declared of one table. Without `read` it is private. Databases store this as JSON. */
export interface Declaration {
  readonly read?: Written | undefined
  readonly write?: Written | undefined
  readonly columns?: readonly string[] | undefined
}

/** Gives a scope's owner column, or `column` if there is one. Throws for an unknown scope. */
export type OwnerColumnOf = (scope: string, column: string | undefined) => string

const EVERY_ROW: Written = { kind: 'all', parts: [] }
const DEEPEST = 32

export const TABLE_NAME = /^[^.]+(\.[^.]+)?$/

export function parseDeclaration(
  table: string,
  given: unknown,
  ownerColumnOf: OwnerColumnOf,
): Declaration {
  const refuse = (problem: string): never => {
    throw new DatabaseOptionError(`Table "${table}" ${problem}.`)
  }

  const parse = (rule: unknown, depth: number): Written => {
    if (depth > DEEPEST) refuse(`has rules nested more than ${DEEPEST} deep. Write it more simply`)
    if (rule === 'shared' || rule === 'private') {
      refuse(`has '${rule}' inside a rule. Declare the whole table so, or name a scope there`)
    }
    if (typeof rule === 'string') return owned(rule)
    const entries = isRecord(rule) ? Object.entries(rule) : []
    const [[name, value] = []] = entries
    if (name === undefined) {
      throw new DatabaseOptionError(
        `Declare table "${table}" with a scope's name, { scope: 'column' }, 'shared' or 'private', or a rule such as through({ project_id: 'projects.id' }).`,
      )
    }
    const next = (part: unknown): Written => parse(part, depth + 1)
    switch (entries.length === 1 && typeof value === 'object' ? name : '') {
      case 'anyOf':
      case 'allOf':
        if (!Array.isArray(value) || value.length === 0) return refuse(`needs a rule in ${name}()`)
        return { kind: name === 'anyOf' ? 'any' : 'all', parts: value.map(next) }
      case 'where':
        return { kind: 'all', parts: entriesOf(value, 'where({ org_id: null })').map(fixed) }
      case 'through': {
        const [links, far, ...others]: unknown[] = Array.isArray(value) ? value : []
        if (others.length > 0) refuse('gives through() several rules. Join them with allOf()')
        const isGiven = Array.isArray(value) && value.length > 1
        return { ...link(links), rule: isGiven ? next(far) : undefined }
      }
      case 'access':
        return refuse('has access() inside another rule. Put access() outermost')
      default:
        return {
          kind: 'all',
          parts: entries.map(([scope, it]) => owned(scope, columnFor(scope, it))),
        }
    }
  }

  const owned = (scope: string, column?: string): Owned => ({
    kind: 'owned',
    scope,
    column: ownerColumnOf(scope, column),
  })

  const columnFor = (scope: string, column: unknown): string =>
    isName(column)
      ? column
      : refuse(`needs a column name for its "${scope}" scope, as in { ${scope}: 'owner_id' }`)

  const entriesOf = (value: unknown, example: string): [string, unknown][] => {
    const entries = isRecord(value) ? Object.entries(value) : []
    const isSound = entries.length > 0 && entries.every(([column]) => isName(column))
    return isSound ? entries : refuse(`needs at least one column, as in ${example}`)
  }

  const fixed = ([column, value]: [string, unknown]): Fixed =>
    isConstant(value)
      ? { kind: 'fixed', column, value }
      : refuse(`needs a string, a finite number, a boolean or null for "${column}" in where()`)

  const link = (links: unknown): WrittenLink => {
    const example = "through({ project_id: 'projects.id' })"
    const ends = entriesOf(links, example).map(([near, reference]) => {
      const [, far = '', column] = /^(.+)\.([^.]+)$/.exec(isName(reference) ? reference : '') ?? []
      if (column === undefined || !TABLE_NAME.test(far)) {
        return refuse(`needs 'table.column' for "${near}", as in ${example}`)
      }
      return { far, pair: [near, column] as const }
    })
    const [far = '', other] = new Set(ends.map((end) => end.far))
    if (other !== undefined) {
      refuse(`names "${far}" and "${other}" in one through(). Give each its own, inside allOf()`)
    }
    return { kind: 'link', ...splitName(far), pairs: ends.map(({ pair }) => pair) }
  }

  if (given === 'private') return {}
  if (given === 'shared') return { read: EVERY_ROW }
  if (!isRecord(given) || !isRecord(given.access) || Object.keys(given).length > 1) {
    const rule = parse(given, 0)
    return { read: rule, write: rule }
  }
  const { read, write, columns, ...unknown } = given.access
  if (read === undefined || Object.keys(unknown).length > 0) {
    refuse('needs access({ read, write, columns }), where only read is required')
  }
  if (columns !== undefined && !(Array.isArray(columns) && columns[0] && columns.every(isName))) {
    return refuse("needs a list of names for its columns, as in columns: ['id', 'email']")
  }
  return {
    read: read === 'shared' ? EVERY_ROW : parse(read, 0),
    write: write === undefined ? undefined : parse(write, 0),
    columns,
  }
}

/** The same declaration under other names. */
export function rename(
  { read, write, columns }: Declaration,
  table: (name: TableName) => TableName,
  column: (name: string) => string = (name) => name,
): Declaration {
  const visit = (rule: Written): Written => {
    if (rule.kind === 'owned' || rule.kind === 'fixed')
      return { ...rule, column: column(rule.column) }
    if (rule.kind !== 'link') return { ...rule, parts: rule.parts.map(visit) }
    const { schema, name } = table(rule)
    const pairs = rule.pairs.map(([near, far]): Pair => [column(near), column(far)])
    return { kind: 'link', schema, name, pairs, rule: rule.rule && visit(rule.rule) }
  }
  return {
    read: read && visit(read),
    write: write && visit(write),
    columns: columns && [...new Set(columns.map(column))],
  }
}

/** The tables that a declaration names. */
export function linksIn({ read, write }: Declaration): TableName[] {
  const visit = (rule: Written | undefined): TableName[] => {
    if (!rule || rule.kind === 'owned' || rule.kind === 'fixed') return []
    return rule.kind === 'link'
      ? [{ schema: rule.schema, name: rule.name }, ...visit(rule.rule)]
      : rule.parts.flatMap(visit)
  }
  return [...visit(read), ...visit(write)]
}

function isName(value: unknown): value is string {
  return typeof value === 'string' && value !== '' && !value.includes('\0')
}

function isConstant(value: unknown): value is Constant {
  if (typeof value === 'string') return !value.includes('\0')
  return value === null || typeof value === 'boolean' || Number.isFinite(value)
}
