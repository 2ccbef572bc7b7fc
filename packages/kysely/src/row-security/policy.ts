import { DatabaseOptionError } from '../errors.js'
import { quoteIdentifier } from '../rules/naming.js'
import type { OwnerColumn, TableRule } from '../rules/table-rule.js'

// Databases store the names and the condition below. Changing one needs a migration.

export const POLICY = 'fastify_scopes'

/** The setting that holds a scope's id. Postgres folds its case, and allows no hyphen in it. */
export function settingOf(scope: string): string {
  if (!/^[A-Za-z_][\w-]{0,62}$/.test(scope)) {
    throw new DatabaseOptionError(
      `Row-level security cannot use the scope name "${scope}". Use up to 63 letters, digits, "_" and "-", starting with a letter.`,
    )
  }
  return `fastify_scopes.${scope.toLowerCase().replaceAll('-', '_')}`
}

/** A setting is missing on a fresh connection and '' on a used one. Both match no row. */
export function ownerCondition({ scope, column }: OwnerColumn, type: string): string {
  return `${quoteIdentifier(column)} = nullif(current_setting('${settingOf(scope)}', true), '')::${type}`
}

/** Whether a policy's conditions, as Postgres prints them, are those for a scoped or shared table. */
export function isPolicyFor(
  { access, owners }: TableRule,
  { using, check }: { readonly using: string | null; readonly check: string | null },
): boolean {
  if (access === 'shared') return using === 'true' && check === 'false'
  return using !== null && check === null && isOwnerCondition(using, owners)
}

/** One owner's condition as Postgres prints it, once brackets and casts are taken out. */
const PRINTED = /^(?:"((?:[^"]|"")+)"|([^\s"]+)) = NULLIFcurrent_setting'([\w.]+)', true, ''$/
const CAST = /::(?:"(?:[^"]|"")+"|[\w.]|\s(?=[a-z]))+/g

/** Whether a condition that Postgres printed is the one for these owners, in any order. */
function isOwnerCondition(printed: string, owners: readonly OwnerColumn[]): boolean {
  const found = printed
    .replace(CAST, '')
    .replace(/"(?:[^"]|"")+"|[()]/g, (part) => (part.length === 1 ? '' : part))
    .split(' AND ')
    .map((part) => PRINTED.exec(part))
    .map((parts) => parts && `${parts[1]?.replaceAll('""', '"') ?? parts[2]} ${parts[3]}`)
  return (
    found.length === owners.length &&
    owners.every(({ scope, column }) => found.includes(`${column} ${settingOf(scope)}`))
  )
}
