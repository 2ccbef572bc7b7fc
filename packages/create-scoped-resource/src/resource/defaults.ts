import * as formats from '../../../resources/src/input/formats.js'
import { UsageError } from '../errors.js'
import { dataCode, literal } from '../render/literal.js'
import type { Field } from './parse-fields.js'

/** What a default must be, and its value if the text is that. */
type Reader = [expected: string, read: (text: string) => unknown]

const where = (expected: string, accepts: (text: string) => boolean): Reader => [
  expected,
  (text) => (accepts(text) ? text : undefined),
]

const READERS: Readonly<Record<string, Reader>> = {
  string: where(
    'at most 255 characters',
    (text) => [...text].length <= 255 && text === text.trim(),
  ),
  text: where('text', () => true),
  integer: ['a whole number', (text) => (formats.fitsBits(text, 32) ? Number(text) : undefined)],
  bigint: where('a whole number', (text) => formats.fitsBits(text, 64)),
  float: [
    'a number such as 1.5',
    (text) => (/^-?\d{1,15}(\.\d{1,15})?$/.test(text) ? Number(text) : undefined),
  ],
  decimal: where('a number such as 19.90', (text) => formats.DECIMAL.test(text)),
  boolean: ['true or false', (text) => (/^(true|false)$/.test(text) ? text === 'true' : undefined)],
  date: where('a date such as 2030-01-31', formats.isDate),
  time: ['a time such as 14:30', (text) => formats.TIME.exec(String(formats.tidyTime(text)))?.[0]],
  datetime: [
    'a time such as 2030-01-31T14:30Z',
    (text) => [String(formats.tidyDatetime(text))].find(formats.isDatetime),
  ],
  uuid: where('a UUID', (text) => formats.UUID.test(text)),
  json: ['JSON other than null', readJson],
}

/** Code for a field's default: as the API has it, and as its migration gives it to Postgres. */
export function defaultOf({
  name,
  type,
  array,
  preset,
}: Field): { code: string; stored: string } | undefined {
  if (preset === undefined) return undefined
  const [expected, read] = array
    ? (['[]', (text) => (text === '[]' ? [] : undefined)] satisfies Reader)
    : type.kind === 'enum'
      ? where(`one of ${type.values.join(', ')}`, (text) => type.values.includes(text))
      : (READERS[type.kind] ?? [])
  const value = read?.(preset)
  if (value === undefined) {
    throw new UsageError(
      expected
        ? `The default of '${name}' must be ${expected}, and is '${preset}'.`
        : `'${name}' can have no default. Make it optional instead.`,
    )
  }
  const stored = array
    ? "'{}'"
    : type.kind === 'json'
      ? literal(JSON.stringify(value))
      : dataCode(value)
  return { code: dataCode(value), stored }
}

function readJson(text: string): unknown {
  try {
    const value = JSON.parse(text) ?? undefined
    return formats.jsonFault(value) ? undefined : value
  } catch {
    return undefined
  }
}
