import { createHash } from 'node:crypto'
import { faultOf } from '@fastify-scopes/resources'
import type { TSchema } from '@sinclair/typebox'
import { type Control, Unreadable } from '../controls/control.js'

/** A control, with the name and the schema of its field. */
export interface Field extends Control {
  name: string
  schema: TSchema
}

/** What a browser sent, by name. */
export type Body = Map<string, unknown>

export function toBody(body: unknown): Body {
  return new Map(Object.entries(typeof body === 'object' && body !== null ? body : {}))
}

export function isNullable({ schema }: Field): boolean {
  return faultOf(schema, null) === undefined
}

export function isRedacted({ schema }: Field): boolean {
  return schema.writeOnly === true
}

/** What was typed or chosen. Undefined if the form had no such control. */
export function textOf({ name, type }: Field, body: Body): string | undefined {
  // Beside a select that cannot list every row, an id may be typed.
  const id = body.get(`${name}-id`)
  const sent = (typeof id === 'string' && id.trim()) || body.get(name)
  if (sent === undefined) return type.startsWith('checkbox') ? '' : undefined
  const text = type === 'checkboxes' && Array.isArray(sent) ? joinChecked(sent) : sent
  if (typeof text !== 'string') throw new Unreadable('must be sent once, as text')
  return withNewlines(text)
}

export function parseText(field: Field, text: string): unknown {
  if (text !== '') return field.parse(text)
  if (isNullable(field)) return null
  if (field.empty === undefined) throw new Unreadable('is required')
  return field.empty
}

export function formatValue({ type, format }: Field, value: unknown): string {
  const isEmpty = value === undefined || value === null || (type === 'checkbox' && !value)
  return isEmpty ? '' : format(value)
}

/** An edit form carries one for each text that it first showed, to tell which were changed. */
export function fingerprint({ name, normalize }: Field, text: string): string {
  const shown = withNewlines(text)
  const hash = createHash('sha256').update(`${name}=${normalize?.(shown) ?? shown}`)
  return hash.digest('base64url').slice(0, 16)
}

function joinChecked(values: unknown[]): string | undefined {
  return values.every((value) => typeof value === 'string') ? values.join('\n') : undefined
}

/** A browser sends every line break as CRLF. */
function withNewlines(text: string): string {
  return text.replace(/\r\n?/g, '\n')
}
