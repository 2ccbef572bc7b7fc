import type { Choices } from './choices.js'
import { type Control, must } from './control.js'
import { text } from './texts.js'

/** A browser sends nothing for a box that is not checked. */
export function checkbox(label: string): Control {
  return { ...yesOrNo(label), type: 'checkbox', empty: false }
}

/** For a boolean that may also have no value. */
export function yesOrNo(label: string): Control {
  return {
    label,
    type: 'select',
    options: [
      { value: 'true', label: 'Yes' },
      { value: 'false', label: 'No' },
    ],
    parse(typed) {
      if (/^(true|yes|on|1)$/i.test(typed.trim())) return true
      return must(false, /^(false|no|off|0)$/i.test(typed.trim()), 'true or false')
    },
    format: String,
    display: (value) => (value ? 'Yes' : 'No'),
  }
}

/** A value such as `in_progress` is shown as words. */
export function select(label: string, values: string[]): Control {
  const options = values.map((value) => ({ value, label: inWords(value) }))
  return { ...text(label), type: 'select', options, display: (value) => inWords(String(value)) }
}

export function reference(label: string, choices: Choices): Control {
  return { ...text(label), type: 'select', choices }
}

/** A reference to a user, who may have left. */
export function person(label: string, choices: Choices): Control {
  return { ...reference(label, choices), display: () => 'A former member' }
}

function inWords(value: string): string {
  if (!/^[a-z][a-z\d]*([_-][a-z\d]+)*$/.test(value)) return value
  return value.charAt(0).toUpperCase() + value.slice(1).replace(/[_-]/g, ' ')
}
