import type { Kysely } from 'kysely'
import { DatabaseOptionError } from '../errors.js'
import type { Catalogue } from '../rules/catalogue.js'
import type { ScopeDefinitions } from './scoped-tables.js'

/** What `scopeDatabase` was told. The audit takes it from here, so the two cannot disagree. */
export interface Declared {
  readonly kysely: Kysely<unknown>
  readonly scopes: ScopeDefinitions
  readonly catalogue: Catalogue
  /** The schema of a `WithSchemaPlugin`, if there is one. */
  readonly schemas: readonly string[]
  readonly rowLevelSecurity: boolean
}

const declarations = new WeakMap<object, Declared>()

export function rememberDeclared(db: object, declared: Declared): void {
  declarations.set(db, declared)
}

export function declaredFor(db: object): Declared {
  const declared = declarations.get(db)
  if (declared) return declared
  throw new DatabaseOptionError(
    'auditDatabase() needs what scopeDatabase() returned, as in auditDatabase(scopeDatabase(kysely, options)).',
  )
}
