import { DatabaseOptionError } from '../errors.js'
import { parseTableRule, type TableRule } from './table-rule.js'

/** What the Kysely helper reads of a scope's definition. */
export interface ScopeDefinition {
  readonly accessPath: readonly string[]
  readonly schemaKey?: string | undefined
}

interface UncheckedOptions {
  readonly scopes: Readonly<Record<string, ScopeDefinition>>
  readonly tables: object
  readonly rowLevelSecurity?: unknown
  readonly onUnscoped?: unknown
}

export interface Declarations {
  /** The access path of each scope that owns a table. */
  readonly paths: ReadonlyMap<string, readonly string[]>
  readonly rules: ReadonlyMap<string, TableRule>
}

const OPTIONS = ['scopes', 'tables', 'rowLevelSecurity', 'onUnscoped']

export function readOptions(options: UncheckedOptions): Declarations {
  checkShape(options)
  const paths = new Map<string, readonly string[]>()
  const rules = new Map<string, TableRule>()
  for (const [table, declared] of Object.entries(options.tables)) {
    const rule = readRule(table, declared, options.scopes)
    rules.set(table, rule)
    for (const { scope } of rule.owners) {
      paths.set(scope, [...definitionOf(scope, table, options.scopes).accessPath])
    }
  }
  return { paths, rules }
}

function checkShape(options: UncheckedOptions): void {
  for (const name of ['scopes', 'tables'] as const) {
    const value: unknown = options?.[name]
    if (typeof value !== 'object' || value === null || Symbol.iterator in value) {
      throw new DatabaseOptionError(
        `scopeDatabase() needs the ${name} option, as in { scopes: config.scopes, tables: { posts: 'organization' } }.`,
      )
    }
  }
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name))
  if (unknown !== undefined) {
    throw new DatabaseOptionError(
      `scopeDatabase() has no option "${unknown}". Its options are ${OPTIONS.join(', ')}.`,
    )
  }
  if (options.rowLevelSecurity !== undefined && typeof options.rowLevelSecurity !== 'boolean') {
    throw new DatabaseOptionError('The rowLevelSecurity option must be true or false.')
  }
  if (options.onUnscoped !== undefined && typeof options.onUnscoped !== 'function') {
    throw new DatabaseOptionError('The onUnscoped option must be a function.')
  }
  const reserved = ['shared', 'private'].find((name) => Object.hasOwn(options.scopes, name))
  if (reserved !== undefined) {
    throw new DatabaseOptionError(
      `A scope cannot be named "${reserved}", which has its own meaning in the tables option. Rename the scope.`,
    )
  }
}

function readRule(table: string, declared: unknown, scopes: UncheckedOptions['scopes']): TableRule {
  if (!/^[^.]+(\.[^.]+)?$/.test(table)) {
    throw new DatabaseOptionError(`"${table}" is no table's name. Write table or schema.table.`)
  }
  const rule = parseTableRule(table, declared)
  if (rule) return rule
  if (typeof declared !== 'string') {
    throw new DatabaseOptionError(
      `Declare table "${table}" with a scope's name, { scope: 'column' }, 'shared' or 'private'.`,
    )
  }
  const column = definitionOf(declared, table, scopes).schemaKey
  if (typeof column !== 'string' || column === '') {
    throw new DatabaseOptionError(
      `Table "${table}" belongs to the "${declared}" scope, which has no schemaKey. Give the scope one, or declare the table as { ${declared}: 'column' }.`,
    )
  }
  return { access: 'scoped', owners: [{ scope: declared, column }] }
}

function definitionOf(
  scope: string,
  table: string,
  scopes: UncheckedOptions['scopes'],
): ScopeDefinition {
  const definition = Object.hasOwn(scopes, scope) ? scopes[scope] : undefined
  if (!definition) {
    const choices = [...Object.keys(scopes), 'shared', 'private'].join(', ')
    throw new DatabaseOptionError(
      `Table "${table}" names the unknown scope "${scope}". Use one of: ${choices}.`,
    )
  }
  if (!Array.isArray(definition.accessPath) || definition.accessPath.length === 0) {
    throw new DatabaseOptionError(
      `The "${scope}" scope needs an accessPath: the keys that lead to its id, such as ['user', 'id'].`,
    )
  }
  return definition
}
