import { isRecord, readAt } from '../leaves.js'

type Fields = Record<string, unknown>

const FORMATS: Record<string, string> = { datetime: 'date-time', guid: 'uuid' }
/** Kinds that an absent value satisfies. */
const OPTIONAL = ['optional', 'default', 'prefault', 'catch']

/**
 * The input of a Zod schema as JSON Schema, as far as making up a value needs it. This is for those
 * that do not say it themselves: Zod 3, Zod 4 before 4.2, and Zod Mini.
 */
export function fromZod(schema: unknown, depth = 0): Fields {
  const def = definitionOf(schema)
  if (!def || depth > 12) return {}
  const inner = (one: unknown): Fields => fromZod(one, depth + 1)
  const kind = kindOf(def)
  switch (kind) {
    case 'object': {
      const shape = Object.entries(Object(readAt(schema, ['shape'])))
      return {
        type: 'object',
        properties: Object.fromEntries(shape.map(([name, one]) => [name, inner(one)])),
        required: shape.filter(([, one]) => !isOptional(one)).map(([name]) => name),
      }
    }
    case 'array':
      return { type: 'array', items: inner(def.element ?? def.type), ...limitsOf(def, 'Items') }
    case 'tuple':
      return { type: 'array', items: [def.items].flat().map(inner) }
    case 'string':
      return { type: 'string', ...limitsOf(def, 'Length') }
    case 'number':
    case 'bigint':
      return { type: 'integer', ...limitsOf(def, 'imum') }
    case 'boolean':
      return { type: 'boolean' }
    case 'record':
      return { type: 'object' }
    case 'date':
      return { type: 'string', format: 'date-time' }
    case 'file':
      return { type: 'string', format: 'binary' }
    case 'enum':
    case 'nativeenum':
    case 'literal':
      return { enum: Object.values(def.entries ?? def.values ?? [def.value]) }
    case 'union':
    case 'discriminatedunion':
      return { anyOf: [def.options].flat().map(inner) }
    case 'intersection':
      return { allOf: [def.left, def.right].map(inner) }
    default:
      return inner(wrappedBy(def))
  }
}

export function isZod(schema: unknown): boolean {
  return definitionOf(schema) !== undefined
}

/** Zod gives a date no JSON Schema, though `z.coerce.date()` takes a text. */
export function describeDates({ zodSchema, jsonSchema }: Record<string, Fields>): void {
  if (jsonSchema && definitionOf(zodSchema)?.type === 'date') {
    Object.assign(jsonSchema, fromZod(zodSchema))
  }
}

function definitionOf(schema: unknown): Fields | undefined {
  const def = readAt(schema, ['_zod', 'def']) ?? readAt(schema, ['_def'])
  return isRecord(def) ? def : undefined
}

function kindOf({ typeName, type }: Fields): string {
  return String(typeName ?? type)
    .replace(/^Zod/, '')
    .toLowerCase()
}

function wrappedBy(def: Fields): unknown {
  if (typeof def.getter === 'function') return def.getter()
  return def.innerType ?? def.schema ?? def.in ?? def.type
}

function isOptional(schema: unknown): boolean {
  const def = definitionOf(schema)
  if (!def || ['array', 'lazy'].includes(kindOf(def))) return false
  return OPTIONAL.includes(kindOf(def)) || isOptional(wrappedBy(def))
}

/** `unit` completes the keyword, as in `minLength` and `minimum`. */
function limitsOf(def: Fields, unit: string): Fields {
  const limits: Fields = {}
  const checks = [def.checks ?? []].flat().map((check) => definitionOf(check) ?? check)
  // Zod 3 keeps an array's limits apart.
  for (const kind of ['min', 'max']) checks.push({ kind, ...Object(def[`${kind}Length`]) })
  for (const check of [def, ...checks].filter(isRecord)) {
    const name = String(check.kind ?? check.format ?? check.check)
    const value = check.value ?? check.minimum ?? check.maximum ?? check.length
    const pattern = check.regex ?? check.pattern
    const step = check.inclusive === false ? 1 : 0
    if (/^(email|uuid|guid|url|date|datetime)$/.test(name)) limits.format = FORMATS[name] ?? name
    else if (pattern instanceof RegExp) limits.pattern = pattern.source
    else if (value !== undefined) {
      if (/^(min|greater|length)/.test(name)) limits[`min${unit}`] = Number(value) + step
      if (/^(max|less|length)/.test(name)) limits[`max${unit}`] = Number(value) - step
    }
  }
  return limits
}
