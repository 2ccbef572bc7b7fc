import { faultOf } from '@fastify-scopes/resources'
import { type Choice, MAX_CHOICES } from '../controls/choices.js'
import { type Field, isNullable, isRedacted } from './form-body.js'

interface FieldState {
  text: string
  /** Whether leaving it empty keeps what the row has. */
  keepsIfEmpty: boolean
  isCleared?: boolean
}

export type FieldView = Awaited<ReturnType<typeof viewOf>>

export const byLabel = new Intl.Collator('en', { numeric: true })

/** What the partial for a form's control is given. */
export async function viewOf(field: Field, { text, keepsIfEmpty, isCleared }: FieldState) {
  const isSecret = isRedacted(field)
  const isKept = isSecret && keepsIfEmpty
  const mayBeEmpty = isNullable(field) || field.empty !== undefined
  const value = isSecret ? '' : text
  const type = typeFor(field, value)
  const { options, hasMore } = await optionsOf(field, value)
  const blank = isKept ? 'Unchanged' : mayBeEmpty ? 'None' : 'Choose…'
  const hints = [
    isNullable(field) && 'Optional.',
    field.hint,
    field.choices && options.length === 0 && 'There is nothing to choose from yet.',
    isSecret && text !== '' && 'Enter it again, since it is never shown.',
    isKept && 'Leave it empty to keep the current value.',
  ]
  return {
    name: field.name,
    label: field.label,
    type,
    attributes: type === field.type ? field.attributes : {},
    value,
    hint: hints.filter(Boolean).join(' '),
    required: !mayBeEmpty && !keepsIfEmpty && !hasMore,
    options: type === 'select' ? [{ value: '', label: blank }, ...options] : options,
    hasMore,
    canClear: isKept && mayBeEmpty,
    isCleared,
  }
}

/** A browser empties an input whose type cannot hold its value, and drops line breaks. */
function typeFor({ type, holds }: Field, value: string): string {
  if (type === 'text' && /[\r\n]/.test(value)) return 'textarea'
  return value === '' || (holds?.(value) ?? true) ? type : 'text'
}

async function optionsOf({ options = [], choices, schema }: Field, value: string) {
  if (!choices) return { options, hasMore: false }
  const newest = await choices.list()
  const listed: Choice[] = newest.slice(0, MAX_CHOICES)
  const isListed = listed.some((choice) => choice.value === value)
  if (value !== '' && !isListed && !faultOf(schema, value)) {
    listed.push(...(await choices.find([value])))
  }
  listed.sort((a, b) => byLabel.compare(a.label, b.label))
  return { options: listed, hasMore: newest.length > MAX_CHOICES }
}
