import { DatabaseOptionError } from '../errors.js'
import type { Declarations } from './catalogue.js'
import { parseDeclaration, TABLE_NAME } from './declaration.js'
import { splitName } from './naming.js'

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

interface Options {
  /** The access path of each scope that a rule names. */
  readonly paths: ReadonlyMap<string, readonly string[]>
  readonly declarations: Declarations
}

const OPTIONS = ['scopes', 'tables', 'rowLevelSecurity', 'onUnscoped', 'observe']

/** `caller` is the function that was given them. */
export function readOptions(options: UncheckedOptions, caller: string): Options {
  checkShape(options, caller)
  const paths = new Map<string, readonly string[]>()
  const declarations = Object.entries(options.tables).map(([table, given]) => {
    if (!TABLE_NAME.test(table)) {
      throw new DatabaseOptionError(`"${table}" is no table's name. Write table or schema.table.`)
    }
    const declaration = parseDeclaration(table, given, (scope, column) => {
      const definition = definitionOf(scope, table, options.scopes)
      paths.set(scope, [...definition.accessPath])
      return column ?? schemaKeyOf(scope, table, definition)
    })
    return [splitName(table), declaration] as const
  })
  return { paths, declarations }
}

function checkShape(options: UncheckedOptions, caller: string): void {
  for (const name of ['scopes', 'tables'] as const) {
    const value: unknown = options?.[name]
    if (typeof value !== 'object' || value === null || Symbol.iterator in value) {
      throw new DatabaseOptionError(
        `${caller}() needs the ${name} option, as in { scopes: config.scopes, tables: { posts: 'organization' } }.`,
      )
    }
  }
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name))
  if (unknown !== undefined) {
    throw new DatabaseOptionError(
      `${caller}() has no option "${unknown}". Its options are ${OPTIONS.join(', ')}.`,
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

function schemaKeyOf(scope: string, table: string, { schemaKey }: ScopeDefinition): string {
  if (typeof schemaKey === 'string' && schemaKey !== '') return schemaKey
  throw new DatabaseOptionError(
    `Table "${table}" belongs to the "${scope}" scope, which has no schemaKey. Give the scope one, or declare the table as { ${scope}: 'column' }.`,
  )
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
