import { isRecord, leavesOf } from '../leaves.js'
import { fillPath } from '../routes/path.js'
import { constraintHeaders, hostFor, type Route } from '../routes/route.js'
import { encodeMultipart, isFile, MULTIPART } from './multipart.js'
import type { Request } from './send.js'

export const URLENCODED = 'application/x-www-form-urlencoded'

/** A request whose values can still be exchanged. */
export interface Draft {
  params: Record<string, unknown>
  query: Record<string, unknown>
  headers: Record<string, unknown>
  body: unknown
  /** The body's media type, unless `headers` name another. */
  type: string
}

export function isForm({ type }: Draft): boolean {
  return type === URLENCODED || type === MULTIPART
}

export async function toRequest(route: Route, draft: Draft): Promise<Request> {
  const { params, query, body, type } = draft
  const search = String(encode(query))
  const given = Object.entries(draft.headers).map(([name, value]) => [
    name.toLowerCase(),
    `${value}`,
  ])
  const headers = {
    accept: route.isStream ? 'text/event-stream' : '*/*',
    ...(body !== undefined && { 'content-type': type }),
    ...constraintHeaders(route),
    ...(route.host && { host: hostFor(route, params) }),
    ...Object.fromEntries(given),
  }
  const url = fillPath(route.url, params).replace(/^(?!\/)/, '/') + (search && `?${search}`)
  const request = { method: route.method, url, headers }
  if (body === undefined) return request
  const sentAs: string = headers['content-type']
  if (typeof body === 'string' && sentAs !== type) return { ...request, payload: body }
  if (!isRecord(body) || ![MULTIPART, URLENCODED].some((form) => sentAs.includes(form))) {
    return { ...request, payload: JSON.stringify(body) }
  }
  const fields = encode(body)
  if (sentAs.includes(URLENCODED)) return { ...request, payload: String(fields) }
  const encoded = await encodeMultipart(fields, body)
  return {
    ...request,
    headers: { ...headers, 'content-type': encoded.type },
    payload: encoded.bytes,
    summary: `multipart ${fields}`,
  }
}

function encode(fields: Record<string, unknown>): URLSearchParams {
  const pairs = leavesOf(fields).flatMap(({ path: [name, ...rest], value }) => {
    const keys = rest.filter((key) => typeof key === 'string').map((key) => `[${key}]`)
    return value === undefined || isFile(value) ? [] : [[name + keys.join(''), String(value ?? '')]]
  })
  return new URLSearchParams(pairs as [string, string][])
}
