import type { Kysely } from 'kysely'
import { DatabaseOptionError } from '../errors.js'
import type { Catalogue } from '../rules/catalogue.js'
import type { ScopeDefinitions } from './scoped-tables.js'

/** What `scopeDatabase` was told. The tools take it from here, so they cannot disagree. */
export interface Declared {
  readonly kysely: Kysely<unknown>
  readonly scopes: ScopeDefinitions
  readonly catalogue: Catalogue
  /** The schema of a `WithSchemaPlugin`, if there is one. */
  readonly schemas: readonly string[]
  readonly rowLevelSecurity: boolean
  readonly observes: boolean
}

const declarations = new WeakMap<object, Declared>()

export function rememberDeclared(db: object, declared: Declared): void {
  declarations.set(db, declared)
}

export function declaredFor(db: object, caller: string): Declared {
  const declared = declarations.get(db)
  if (declared) return declared
  throw new DatabaseOptionError(
    `${caller}() needs what scopeDatabase() returned as its first argument.`,
  )
}
