import { randomInt, randomUUID } from 'node:crypto'
import { generateSync } from 'json-schema-faker'
import { freshDigits, freshEmail } from './fresh-values.js'
import { isRequired, propertiesOf, type Schema } from './schemas.js'

const FORMATS: Record<string, () => string> = {
  email: freshEmail,
  uuid: randomUUID,
  byte: freshDigits,
  password: randomUUID,
  uri: () => `https://example.invalid/${freshDigits()}`,
  url: () => `https://example.invalid/${freshDigits()}`,
  hostname: () => 'example.invalid',
  ipv4: () => '192.0.2.1',
  ipv6: () => '2001:db8::1',
  date: () => inDays(randomInt(2, 300)).slice(0, 10),
  'date-time': () => inDays(randomInt(2, 300)),
}

/** A value that fits an expanded schema. Its texts differ from call to call where they can. */
export function valueFor(schema: Schema, isFull: boolean, depth = 0): unknown {
  if ('const' in schema) return schema.const
  if (Array.isArray(schema.enum)) return schema.enum.find((value) => value !== null)
  const type = [schema.type].flat().find((name) => name !== 'null')
  if (type === 'object' || schema.properties) {
    const entries = Object.entries(propertiesOf(schema)).filter(
      ([name, { readOnly }]) => isRequired(schema, name) || (isFull && !readOnly && depth < 4),
    )
    return Object.fromEntries(entries.map(([key, one]) => [key, valueFor(one, isFull, depth + 1)]))
  }
  if (type === 'array') {
    const length = Math.min(Number(schema.maxItems ?? Infinity), Number(schema.minItems || 1))
    const items = Array.isArray(schema.items)
      ? schema.items
      : Array(length).fill(schema.items ?? {})
    return items.map((item) => valueFor(item, isFull, depth + 1))
  }
  if (type === 'boolean') return true
  if (type !== 'integer' && type !== 'number') return textFor(schema)
  // Small and positive where it may be, since a column is often narrower than its schema.
  const minimum = Math.max(Number(schema.minimum ?? 1), Math.min(1, Number(schema.maximum ?? 1)))
  const maximum = Math.min(Number(schema.maximum ?? Infinity), minimum + 9999)
  const isOpen = 'exclusiveMaximum' in schema || Number(schema.exclusiveMinimum) >= minimum
  return fake({ ...schema, type, ...(!isOpen && { minimum, maximum }) })
}

function textFor(schema: Schema): unknown {
  const { format, pattern, minLength = 0, maxLength = Infinity, examples } = schema
  const formatted = FORMATS[String(format)]?.()
  if (formatted) return formatted
  // Zod names formats of its own, such as `starts_with`, and says in a pattern what they mean.
  if (format && !pattern) return fake({ ...schema, type: 'string' })
  const [plain, digits] = [`text${freshDigits()}`, freshDigits()].map((text) =>
    text.padEnd(Number(minLength), '0').slice(-Number(maxLength)),
  )
  if (typeof pattern !== 'string') return plain
  const fits = (text: unknown): boolean => new RegExp(pattern, 'u').test(String(text ?? ''))
  try {
    const known = [plain, digits, randomUUID(), ...[examples ?? []].flat()].find(fits)
    const faked = [format, undefined].map((one) => fake({ ...schema, type: 'string', format: one }))
    return (format ? undefined : known) ?? faked.find(fits) ?? known ?? faked[0]
  } catch {
    return plain
  }
}

/** What the library cannot make is left to the route to refuse, which the report then shows. */
function fake(schema: Schema): unknown {
  try {
    return generateSync(schema, { seed: randomInt(2 ** 31) })
  } catch {
    return freshDigits()
  }
}

function inDays(days: number): string {
  return new Date(Date.now() + days * 86_400_000).toISOString()
}
