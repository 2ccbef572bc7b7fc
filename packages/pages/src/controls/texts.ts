import { markRounded } from '@fastify-scopes/resources/internal'
import { type Control, Unreadable } from './control.js'

export function text(label: string): Control {
  return { label, type: 'text', parse: (typed) => typed, format: String }
}

export function textarea(label: string): Control {
  return { ...text(label), type: 'textarea' }
}

export function password(label: string): Control {
  return { ...text(label), type: 'password', attributes: { autocomplete: 'new-password' } }
}

export function uuid(label: string): Control {
  return { ...text(label), attributes: { spellcheck: 'false' }, parse: (typed) => typed.trim() }
}

export function json(label: string): Control {
  return {
    label,
    type: 'textarea',
    attributes: { class: 'code', spellcheck: 'false' },
    hint: 'As JSON.',
    isJson: true,
    parse(typed) {
      try {
        JSON.parse(typed)
      } catch {
        throw new Unreadable('must be valid JSON')
      }
      return JSON.parse(markRounded(typed))
    },
    format: (value) => JSON.stringify(value, null, 2),
  }
}

export function binary(label: string): Control {
  return {
    label,
    type: 'textarea',
    attributes: { class: 'code', spellcheck: 'false' },
    hint: 'As base64.',
    parse: (typed) => typed.replace(/\s/g, ''),
    format: String,
    display(value) {
      const size = Buffer.byteLength(String(value), 'base64')
      return size === 1 ? '1 byte' : `${size} bytes`
    },
  }
}
