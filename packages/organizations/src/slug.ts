import { isUuid } from '@fastify-scopes/resources/internal'
import type { Field } from './fields.js'

const MAX_LENGTH = 63
const SLUG = /^[a-z0-9]([a-z0-9-]*[a-z0-9])?$/

export function isSlug(value: unknown): value is string {
  return typeof value === 'string' && value.length <= MAX_LENGTH && SLUG.test(value)
}

/** An organization is found by its id or its slug, and `/orgs/new` is a page. */
export const slug: Field<string> = {
  schema: { type: 'string', maxLength: MAX_LENGTH, pattern: SLUG.source, examples: ['acme'] },
  expected: `1 to ${MAX_LENGTH} lower-case letters, digits and inner hyphens, and neither "new" nor a UUID`,
  read: (value) => (isSlug(value) && !isUuid(value) && value !== 'new' ? value : undefined),
}
