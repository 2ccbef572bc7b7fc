import type { StoredColumn } from '../../database/describe-table.js'
import { isIdentifier } from '../../names/sql-names.js'
import { type Column, spellColumn } from '../columns.js'
import type { Referrer } from '../references.js'
import type { Source } from './read-source.js'
import { foreignKeyOf, storedReference } from './stored-reference.js'
import { constantDefault, storedIdType, storedType } from './stored-types.js'

export interface Setting {
  readonly source: Source
  /** The columns that the scope fills in. */
  readonly owners: readonly string[]
  /** Those without which a row would be nobody's. */
  readonly needed: readonly string[]
  readonly referrer: Referrer
}

interface StoredField {
  readonly column: Column
  /** The `table.column` that a value must be found in, if no key keeps it inside the scope. */
  readonly checked?: string | undefined
  /** Why a caller may not set it. */
  readonly readOnly?: string | undefined
}

/** A column as a field, or the reason why it cannot be one. */
export function storedField(
  stored: StoredColumn,
  redact: boolean,
  setting: Setting,
): StoredField | string {
  const { source, owners, needed, referrer } = setting
  const name = source.spell(stored.name)
  if (!isIdentifier(name) || name in Object.prototype || name === 'id') {
    return "its name cannot be a field's"
  }
  if (!source.book.shows(source.table, stored.name)) return 'the rule hides it'
  const [item, type] = storedType(stored, source.keys) ?? []
  if (!item || !type) return `no field has the type ${stored.type}${stored.array ? '[]' : ''}`

  const keys = source.keys.filter(({ kind }) => kind === 'unique' || kind === 'primary')
  const unique = keys.filter(
    (key) => key.columns.filter((it) => !owners.includes(it)).join() === stored.name,
  )
  const field = {
    name,
    type: item,
    array: stored.array,
    unique: unique.length > 0,
    optional: !stored.required && !needed.includes(stored.name),
    redact,
  }
  const hasDefault = stored.default !== null || stored.isMade
  const details = {
    table: referrer.table,
    hasDefault,
    isUniqueInScope: unique.every(({ columns }) => columns.length > 1),
  }
  const key = foreignKeyOf(source, stored, owners)
  const [id, idType] = (key && storedIdType(stored)) ?? []
  const reference = key && id && storedReference(source, key, { name: stored.name, id }, referrer)
  if (key && reference && idType) {
    const references = { kind: 'references', table: reference.table, id } as const
    const isLoose = reference.isScoped && (key.columns.length === 1 || needed.includes(stored.name))
    return {
      column: spellColumn({ ...field, type: references }, idType, { ...details, reference }),
      checked: isLoose ? `${reference.table}.${reference.column}` : undefined,
    }
  }
  const other = source.keys.find((it) => it.kind === 'foreign' && it.columns.includes(stored.name))
  return {
    column: spellColumn(field, type, { ...details, fallback: constantDefault(stored, item) }),
    // The rule itself checks a column that it needs.
    readOnly:
      other && !needed.includes(stored.name)
        ? `nothing could check that its row of '${other.target}' is the scope's`
        : undefined,
  }
}
