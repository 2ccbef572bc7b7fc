import { isIdName } from '../data/names.js'
import { isRecord } from '../leaves.js'
import { freshDigits } from './fresh-values.js'
import { valueFor } from './schema-values.js'
import { propertiesOf, type Schema } from './schemas.js'

export const MULTIPART = 'multipart/form-data'

/** One transparent pixel. */
const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg=='
const FILE_NAME = /file|upload|attachment|document|image|photo|avatar|logo/i

/** `hint` is whatever says which files are wanted: a field's name, its `accept`, a media type. */
export function madeUpFile(hint: string): File {
  const name = freshDigits()
  if (/image|png|photo|avatar|logo/i.test(hint)) {
    return new File([Buffer.from(PNG, 'base64')], `${name}.png`, { type: 'image/png' })
  }
  const [ending, type] = /csv/i.test(hint) ? ['csv', 'text/csv'] : ['txt', 'text/plain']
  return new File([freshDigits()], `${name}.${ending}`, { type })
}

/** The fields for a schema, which may describe them as @fastify/multipart hands them over. */
export function partsFor(schema: Schema, isFull: boolean): Record<string, unknown> {
  const partFor = (name: string, field: Schema): unknown => {
    if (field.type === 'array' && isRecord(field.items)) {
      return [0, 1].map(() => partFor(name, field.items as Schema))
    }
    const { value, filename } = propertiesOf(field)
    if (value) return valueFor(value, isFull)
    const isVague = (field.type ?? 'object') === 'object' && !field.enum
    const isFile = field.format === 'binary' || field.isFile || field.contentMediaType || filename
    return isFile || (isVague && FILE_NAME.test(name) && !isIdName(name))
      ? madeUpFile(`${name} ${field.contentMediaType}`)
      : valueFor(field, isFull)
  }
  const wanted = Object(valueFor(schema, isFull))
  const fields = Object.entries(propertiesOf(schema)).filter(([name]) => name in wanted)
  return Object.fromEntries(fields.map(([name, field]) => [name, partFor(name, field)]))
}

export function hasFile(body: unknown): boolean {
  return isRecord(body) && Object.values(body).flat().some(isFile)
}

export function isFile(value: unknown): value is Blob {
  return value instanceof Blob
}

export function fieldsOf(form: FormData): Record<string, unknown> {
  const entries = [...form.keys()].map((name) => [name, form.getAll(name)] as const)
  return Object.fromEntries(entries.map(([name, all]) => [name, all.length > 1 ? all : all[0]]))
}

/** Files come last, since a handler that streams one sees only the fields before it. */
export async function encodeMultipart(
  texts: Iterable<[string, string]>,
  body: Record<string, unknown>,
): Promise<{ type: string; bytes: Buffer }> {
  const form = new FormData()
  for (const [name, text] of texts) form.append(name, text)
  for (const [name, value] of Object.entries(body)) {
    for (const file of [value].flat().filter(isFile)) form.append(name, file)
  }
  const encoded = new Response(form)
  const type = encoded.headers.get('content-type') ?? MULTIPART
  return { type, bytes: Buffer.from(await encoded.arrayBuffer()) }
}
