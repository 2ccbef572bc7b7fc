import type { Readable } from 'node:stream'
import { Busboy } from '@fastify/busboy'
import { errorCodes, type FastifyRequest } from 'fastify'
import { MalformedFormError, UnexpectedFileError } from '../errors.js'
import type { Form } from './refusals.js'

const MAX_PARTS = 10_000
const TooLargeError = errorCodes.FST_ERR_CTP_BODY_TOO_LARGE

/** The fields of a multipart form, which is held to the route's `bodyLimit` like any other. */
export async function readMultipart({ raw, headers, routeOptions }: FastifyRequest): Promise<Form> {
  const bytes = await readUpTo(raw, routeOptions.bodyLimit)
  const fields = await parse(bytes, headers['content-type'] ?? '')
  return Object.fromEntries(
    [...fields].map(([name, values]) => [name, values.length > 1 ? values : values[0]]),
  )
}

/** Past the limit it keeps nothing more, and leaves the connection whole for the answer. */
function readUpTo(stream: Readable, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    stream.on('data', (chunk: Buffer) => {
      size += chunk.length
      if (size <= limit) chunks.push(chunk)
      else reject(new TooLargeError())
    })
    stream.on('end', () => resolve(Buffer.concat(chunks)))
    const broken = (): void => reject(new MalformedFormError())
    stream.on('error', broken)
    if (stream.destroyed) broken()
  })
}

function parse(bytes: Buffer, type: string): Promise<Map<string, string[]>> {
  return new Promise((resolve, reject) => {
    const fields = new Map<string, string[]>()
    const malformed = (): void => reject(new MalformedFormError())
    const limits = { parts: MAX_PARTS, fields: MAX_PARTS, fieldSize: bytes.length }
    try {
      new Busboy({ headers: { 'content-type': type }, limits })
        .on('field', (name, value) => {
          const values = fields.get(name) ?? []
          values.push(value)
          fields.set(name, values)
        })
        // A file input that was left empty is sent too, with no name and no bytes.
        .on('file', (_name, file, filename) => {
          const refuse = (): void => reject(new UnexpectedFileError())
          file.on('error', malformed).on('data', refuse)
          if (filename) refuse()
        })
        .on('partsLimit', () => reject(new TooLargeError()))
        .on('error', malformed)
        .on('finish', () => resolve(fields))
        .end(bytes)
    } catch {
      malformed()
    }
  })
}
