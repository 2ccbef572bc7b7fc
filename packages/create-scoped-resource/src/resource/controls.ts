import { sentenceCase } from '../names/words.js'
import { literal } from '../render/literal.js'
import { type Column, enumLiteral } from './columns.js'
import type { ScalarName } from './field-types.js'

/** The functions of @fastify-scopes/pages/controls that are not named for their type. */
const CONTROLS: Partial<Record<ScalarName, string>> = {
  string: 'text',
  text: 'textarea',
  boolean: 'yesOrNo',
}

/** `First name` for `firstName`, and `Post` for the reference `post_id`. */
export function labelOf({ name, reference }: Column): string {
  const label = sentenceCase(name)
  return reference ? label.replace(/ id$/, '') : label
}

/** The code that makes a field's control. */
export function controlOf(column: Column): string {
  const { name, type, array, redact, defaultsToFalse } = column
  const call = (control: string, ...rest: string[]): string =>
    `control.${control}(${[literal(labelOf(column)), ...rest].join(', ')})`

  if (type.kind === 'member' || type.kind === 'author') return call('person', `choices.${name}`)
  if (type.kind === 'references') return call('reference', `choices.${name}`)
  if (type.kind === 'enum') {
    return call(array ? 'checkboxes' : 'select', `[${type.values.map(enumLiteral).join(', ')}]`)
  }
  const item = call(CONTROLS[type.kind] ?? type.kind)
  if (array) return `control.lines(${item})`
  if (defaultsToFalse) return call('checkbox')
  return redact && type.kind === 'string' ? call('password') : item
}
