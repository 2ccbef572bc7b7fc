import type { Kysely } from 'kysely'
import { type FieldErrors, InvalidInputError } from '../errors.js'

/**
 * A plain foreign key takes any tenant's row. This refuses those that the handle cannot read.
 * `references` has the `table.column` that each field refers to.
 */
export async function checkReferences(
  handle: object,
  references: Readonly<Record<string, string>>,
  values: Record<string, unknown>,
): Promise<void> {
  const db = handle as Kysely<Record<string, Record<string, unknown>>>
  const errors: FieldErrors = {}
  for (const [name, target] of Object.entries(references)) {
    const [table = '', column = ''] = target.split('.')
    const value = values[name] ?? null
    if (value === null) continue
    const query = db.selectFrom(table).select(column).where(column, '=', value)
    if (!(await query.executeTakeFirst())) errors[name] = ['does not exist']
  }
  if (Object.keys(errors).length > 0) throw new InvalidInputError(errors)
}
