import type { Choice, Choices } from './choices.js'

/** How one field stands in a form, where every value is text, and on a page. */
export interface Control {
  label: string
  /** The `type` of an `<input>`, or else `textarea`, `select` or `checkboxes`. */
  type: string
  attributes?: Record<string, string>
  hint?: string
  options?: Choice[]
  choices?: Choices
  /** What an empty control means, if not that there is no value. */
  empty?: unknown
  /** Whether its text is JSON, which needs no further quotes on a line of its own. */
  isJson?: boolean
  /** Whether its text is a number, whose commas and spaces could part the items of a list. */
  isNumber?: boolean
  /** Whether a browser's input can hold this text. If not, it is shown in a plain one. */
  holds?(text: string): boolean
  /** One spelling for the texts that a browser treats as the same. */
  normalize?(text: string): string
  /** The value of a text that is not empty. Throws `Unreadable`. */
  parse(text: string): unknown
  /** The text that `parse` takes. */
  format(value: unknown): string
  /** The text for a reader, if that differs. */
  display?(value: unknown): string
}

/** Its message stands beside the field, and never quotes what was typed. */
export class Unreadable extends Error {}

export function must<Value>(value: Value, isRight: boolean, expected: string): Value {
  if (!isRight) throw new Unreadable(`must be ${expected}`)
  return value
}
