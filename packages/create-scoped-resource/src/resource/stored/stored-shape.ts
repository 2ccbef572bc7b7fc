import pluralize from 'pluralize'
import type { StoredColumn } from '../../database/describe-table.js'
import { TableShapeError, UsageError } from '../../errors.js'
import type { CommandInput } from '../../input/command.js'
import { suggest } from '../../input/suggest.js'
import { checkSqlName, underscored } from '../../names/sql-names.js'
import { pascalCase, sentenceCase } from '../../names/words.js'
import type { Work } from '../../wiring/write-template.js'
import type { Column } from '../columns.js'
import { namesOf } from '../names.js'
import { splitArguments } from '../read-arguments.js'
import type { Shape, Shown } from '../shape.js'
import { addTableType } from '../table-type.js'
import { readSource, type Source } from './read-source.js'
import { scopeColumns } from './scope-columns.js'
import { storedField } from './stored-column.js'
import { storedKey } from './stored-key.js'

const SECRET =
  /password|secret|token|credential|(backup|recovery)_code|hash$|digest$|salt$|(api|private|access)_key/
const STAMP = /^(?:(created|inserted)|updated|modified)_(at|on)$/

/** The shape of a table that exists, from the catalogue and the table's rule. */
export async function readStoredShape(
  work: Work,
  input: CommandInput,
  table: string,
): Promise<Shape> {
  const { plan } = work
  const rival = ['id', 'table', 'parent', 'unique'].find((flag) => input.flags[flag] !== undefined)
  if (rival) throw new UsageError(`--from-table reads the table as it is. Leave --${rival} out.`)
  checkSqlName('table', table)
  const isNamed = /^\p{Lu}/u.test(input.args[0] ?? '')
  const args = isNamed ? input.args : [pascalCase(pluralize.singular(table)), ...input.args]
  const { given, fields } = splitArguments(args)
  const source = await readSource(work, input, table)
  const { scope, spell } = source
  const names = namesOf({ ...given, table: spell(table) })
  const chosen = chooseColumns(fields, source)
  const { owners, needed, filled, audience } = scopeColumns(source)
  const { name: idColumn, key, fresh } = storedKey(source, owners)
  const referrer = { ...work, scope, singular: names.singular, table: names.table }

  const columns: Column[] = []
  const shown: Shown[] = []
  const secrets: string[] = []
  const checked: Record<string, string> = {}
  const inserted: Record<string, string> = fresh ? { [key.column]: fresh } : {}
  const updated: Record<string, string> = {}
  for (const [name, code] of filled) inserted[spell(name)] = code
  for (const stored of source.columns) {
    if (stored.name === idColumn || owners.includes(stored.name)) continue
    const name = spell(stored.name)
    const stamp = stored.type.startsWith('timestamp') && STAMP.exec(underscored(stored.name))
    const isAutomatic = Boolean(stamp) || stored.isMade || filled.has(stored.name)
    const isRequired =
      !isAutomatic && ((stored.required && stored.default === null) || needed.includes(stored.name))
    const isSecret = chosen ? chosen.get(stored.name) === true : SECRET.test(underscored(name))
    const isOmitted = chosen && !isAutomatic && !chosen.has(stored.name)
    const field = isOmitted
      ? 'it is not among the fields given'
      : isSecret && (isAutomatic || (!chosen && !isRequired))
        ? 'its name suggests a secret'
        : storedField({ ...stored, isMade: isAutomatic }, isSecret, {
            source,
            owners,
            needed,
            referrer,
          })
    const problem = typeof field === 'string' ? field : isAutomatic ? undefined : field.readOnly
    if (problem && isRequired) {
      throw new TableShapeError(
        table,
        `A new row needs '${name}', but ${problem}. Mend that, or give the column a default.`,
      )
    }
    if (problem && !isOmitted) {
      plan.notes.push(
        `'${name}' is ${typeof field === 'string' ? 'left out' : 'read-only'}: ${problem}.`,
      )
    }
    if (typeof field === 'string') {
      if (isSecret || SECRET.test(underscored(name))) secrets.push(name)
      continue
    }

    if (stamp && !stored.isMade) {
      const now = stored.type === 'timestamp' ? "sql`timezone('UTC', now())`" : 'sql`now()`'
      if (stored.default === null) inserted[name] = now
      if (!stamp[1]) updated[name] = now
    }
    if (isAutomatic || problem) {
      if (isSecret) secrets.push(name)
      else shown.push(shownOf(field.column, stored))
      continue
    }
    columns.push(field.column)
    if (field.checked) checked[name] = field.checked
  }
  const plain = columns.find(({ reference, convert }) => !reference && !convert) ?? columns[0]
  if (!plain) throw new TableShapeError(table, 'It has no column that a caller could set.')
  if (Object.keys(updated).length === 0) updated[plain.name] = `sql.ref('${plain.name}')`
  const mayBeEmpty = columns.every(({ optional, hasDefault }) => optional || hasDefault)
  if (mayBeEmpty && owners.length + Object.keys(inserted).length === 0) {
    inserted[key.column] = 'sql`default`'
  }

  return {
    names,
    scope,
    key,
    fields: columns,
    columns,
    shown,
    secrets,
    together: [],
    owners: source.columns
      .filter(({ name }) => owners.includes(name))
      .map(({ name, type, required }) => ({
        name: spell(name),
        tableType: `Generated<${/^int[24]$/.test(type) ? 'number' : 'string'}${required ? '' : ' | null'}>`,
      })),
    constraints: constraintsOf(source, columns),
    inserted,
    updated,
    audience,
    stored: { isRetyped: !addTableType(work, names), checked },
    arguments: [
      ...columns.map(({ name, redact }) => (redact ? `${name}:redact` : name)),
      ...[scope ? `--scope ${scope.name}` : '--no-scope', `--from-table ${table}`],
    ],
  }
}

/** Whether each named column is redacted. Undefined stands for all columns. */
function chooseColumns(specs: readonly string[], { columns, spell }: Source) {
  if (specs.length === 0) return undefined
  const choices = specs.map((spec): [string, boolean] => {
    const [name = '', ...modifiers] = spec.split(':')
    const column = columns.find((it) => it.name === name || spell(it.name) === name)
    if (!column) {
      throw new UsageError(
        `The table has no column '${name}'. ${suggest(
          name,
          columns.map((it) => it.name),
        )}`,
      )
    }
    if (modifiers.some((it) => it !== 'redact')) {
      throw new UsageError(
        `The table gives each field its type. Write '${name}' or '${name}:redact'.`,
      )
    }
    return [column.name, modifiers.length > 0]
  })
  return new Map(choices)
}

/** A key of several columns blames its last field. */
function constraintsOf(
  { keys, spell }: Source,
  columns: readonly Column[],
): Record<string, string> {
  const isField = (name: string): boolean => columns.some((it) => it.name === spell(name))
  return Object.fromEntries(
    keys.flatMap(({ name, kind, columns, definition }) => {
      const inExpressions = kind === 'partial' ? (definition.match(/\w+/g) ?? []) : []
      const field = [...columns, ...inExpressions].findLast(isField)
      return field ? [[name, spell(field)]] : []
    }),
  )
}

function shownOf(
  { name, outputSchema, selection, tableType }: Column,
  stored: StoredColumn,
): Shown {
  const label = sentenceCase(name).replace(
    STAMP.test(underscored(stored.name)) ? / \w+$/ : / id$/,
    '',
  )
  return { name, label, outputSchema, selection, tableType }
}
