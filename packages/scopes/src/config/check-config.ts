import { InvalidConfigError, InvalidOptionError, UnknownOptionError } from '../errors.js'
import { PATH_KINDS } from './generator-paths.js'
import { SCHEMA_TYPES, type ScopeDefinition, type ScopesConfig } from './scope-definition.js'
import { suggest } from './suggest.js'

interface Rule {
  readonly expected: string
  readonly required?: true
  accepts(value: unknown): boolean
}

const text: Rule = { expected: 'a non-empty string', accepts: isText }
const keys: Rule = {
  expected: "a non-empty array of keys, such as ['user', 'id']",
  accepts: (value) => Array.isArray(value) && value.length > 0 && value.every(isText),
}

const resolver: Rule = {
  expected: 'a function that returns the scope or null',
  accepts: (value) => typeof value === 'function',
}

const RULES: Record<keyof ScopeDefinition, Rule> = {
  resolve: { ...resolver, required: true },
  accessPath: { ...keys, required: true },
  default: { expected: 'true or false', accepts: (value) => typeof value === 'boolean' },
  parent: { ...text, expected: "another scope's name" },
  resolveAlone: resolver,
  assignKey: text,
  routePrefix: { ...text, expected: "a path such as '/orgs/:org'" },
  routeHost: { ...text, expected: "a host name such as ':org.example.com'" },
  routeAccessPath: keys,
  schemaKey: text,
  schemaType: {
    expected: `one of ${SCHEMA_TYPES.join(', ')}`,
    accepts: (value) => SCHEMA_TYPES.some((type) => type === value),
  },
  schemaMigrationType: text,
  schemaTable: {
    expected: "a table's name, or null",
    accepts: (value) => value === null || isText(value),
  },
  module: text,
  testDataFixture: text,
  testLoginHelper: text,
}

/** Fastify applies these to a plugin's own context, and this plugin shares its caller's. */
const REGISTER_OPTIONS = ['prefix', 'logLevel', 'logSerializers']

/** Checks the name and type of every option. */
export function checkConfig(config: unknown): asserts config is ScopesConfig {
  const { scopes, paths, audit, ...others }: Record<string, unknown> = isRecord(config)
    ? config
    : {}
  for (const [option, value] of Object.entries(others)) {
    if (value === undefined) continue
    const remedy = REGISTER_OPTIONS.includes(option)
      ? 'It would have no effect here: pass it to the register() call that holds your routes.'
      : suggest(option, ['scopes', 'paths', 'audit'])
    throw new UnknownOptionError('The fastify-scopes config', option, remedy)
  }
  if (!isRecord(scopes)) {
    throw new InvalidConfigError("set 'scopes' to an object of definitions by name")
  }
  for (const [name, definition] of Object.entries(scopes)) checkDefinition(name, definition)
  if (paths !== undefined) checkPaths(paths)
  // The audit checks its own options, and a fault in them need not stop the app.
  if (audit !== undefined && !isRecord(audit)) {
    throw new InvalidConfigError("set 'audit' to an object such as { accept: {} }")
  }
}

function checkPaths(paths: unknown): void {
  if (!isRecord(paths)) {
    throw new InvalidConfigError("set 'paths' to an object such as { routes: 'src/web' }")
  }
  const kinds = new Map(Object.entries(PATH_KINDS))
  for (const [name, path] of Object.entries(paths)) {
    const kind = kinds.get(name)
    if (!kind) throw new UnknownOptionError("'paths'", name, suggest(name, [...kinds.keys()]))
    if (path === undefined) continue
    const isRelative = typeof path === 'string' && /^(?![\\/]|[A-Za-z]:)[^\0]+$/.test(path)
    if (isRelative && path.endsWith('.ts') === (kind === '.ts file')) continue
    throw new InvalidConfigError(
      `set 'paths.${name}' to a ${kind}, relative to the folder that holds package.json`,
    )
  }
}

function checkDefinition(name: string, definition: unknown): void {
  if (!/^[A-Za-z][\w-]*$/.test(name)) {
    throw new InvalidConfigError(
      `rename scope '${name}' to a letter followed by letters, digits, '_' or '-'`,
    )
  }
  if (!isRecord(definition)) {
    throw new InvalidConfigError(`set scope '${name}' to an object with 'resolve' and 'accessPath'`)
  }
  for (const option of Object.keys(definition)) {
    if (Object.hasOwn(RULES, option)) continue
    throw new UnknownOptionError(`Scope '${name}'`, option, suggest(option, Object.keys(RULES)))
  }
  for (const [option, rule] of Object.entries(RULES)) {
    const value = definition[option]
    if (value === undefined ? rule.required : !rule.accepts(value)) {
      throw new InvalidOptionError(name, option, rule.expected)
    }
  }
  if (definition.resolveAlone && !definition.parent) {
    throw new InvalidOptionError(name, 'parent', "a scope's name, or remove 'resolveAlone'")
  }
}

function isText(value: unknown): boolean {
  return typeof value === 'string' && value !== ''
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
