import { randomUUID } from 'node:crypto'
import { DomUtils, parseDocument } from 'htmlparser2'
import { freshDigits, freshEmail, freshLike } from './fresh-values.js'
import { MULTIPART, madeUpFile } from './multipart.js'

type Element = ReturnType<typeof DomUtils.getElementsByTagName>[number]
export type Fields = Record<string, unknown>

export interface Form {
  /** The host and the path that it posts to. */
  readonly host: string
  readonly action: string
  /** A form whose handler reads the body itself has its CSRF token there. */
  readonly tokensInAction: Fields
  readonly isMultipart: boolean
  readonly controls: readonly Element[]
}

const BY_TYPE: Record<string, (control: Element) => string> = {
  email: freshEmail,
  url: () => `https://example.invalid/${freshDigits()}`,
  number: ({ attribs }) => attribs.max ?? freshDigits().slice(0, 4),
  date: () => '2041-01-31',
  time: () => '14:30',
  'datetime-local': () => '2041-01-31T14:30',
}

export function formsIn(html: string, host: string, url: string): Form[] {
  const base = `http://${host}${url}`
  return DomUtils.getElementsByTagName('form', parseDocument(html))
    .filter(({ attribs }) => attribs.method?.toLowerCase() === 'post')
    .filter(({ attribs }) => URL.canParse(attribs.action ?? '', base))
    .map((form) => ({ form, action: new URL(form.attribs.action ?? '', base) }))
    .map(({ form, action }) => ({
      host: action.hostname,
      action: action.pathname,
      tokensInAction: Object.fromEntries(
        [...action.searchParams].filter(([name]) => isToken(name)),
      ),
      isMultipart: form.attribs.enctype?.toLowerCase() === MULTIPART,
      controls: DomUtils.findAll(
        ({ name, attribs }) => /^(input|select|textarea)$/.test(name) && Boolean(attribs.name),
        form.children,
      ),
    }))
}

export function isToken(name: string): boolean {
  return /[cx]srf|authenticity|^_token$/i.test(name)
}

/** The fields that protect a form against other sites. */
export function tokensOf(form: Form | undefined): Fields {
  const tokens = (form?.controls ?? [])
    .map(({ attribs }) => attribs)
    .filter(({ type, name = '' }) => type === 'hidden' && isToken(name))
  return {
    ...form?.tokensInAction,
    ...Object.fromEntries(tokens.map(({ name, value }) => [name, value])),
  }
}

/** What a person might enter. `row` shows the kind of value that each text input is for. */
export function fillIn(form: Form, row: Readonly<Fields>, isFull: boolean): Fields {
  const fields: Fields = {}
  for (const control of form.controls) {
    const { name = '', type = 'text', value, required, checked, accept } = control.attribs
    const shown = control.name === 'textarea' ? DomUtils.textContent(control).trim() : value
    const isWanted = isFull || required !== undefined
    if (['submit', 'button'].includes(type)) continue
    if (type === 'file') {
      if (isWanted) fields[name] = madeUpFile(accept ?? name)
    } else if (type === 'hidden') fields[name] = value ?? ''
    else if (type === 'checkbox' || type === 'radio') {
      if (checked !== undefined || required !== undefined) fields[name] = value ?? 'on'
    } else if (control.name === 'select') fields[name] = isWanted ? choose(control) : ''
    else if (!isFull && (shown || !isWanted)) fields[name] = shown ?? ''
    else fields[name] = enter(control, [row[name]].flat()[0], shown)
  }
  return fields
}

function choose(select: Element): string {
  const options = DomUtils.getElementsByTagName('option', select)
  const values = options.map((option) => option.attribs.value ?? DomUtils.textContent(option))
  return values.find(Boolean) ?? ''
}

function enter(control: Element, example: unknown, shown: string | undefined): unknown {
  const { type = '', minlength = 0, maxlength = Infinity } = control.attribs
  const typed = BY_TYPE[type]?.(control)
  if (typed) return typed
  if (example === undefined && type === 'password') return randomUUID()
  if (typeof example === 'boolean') return String(example)
  const text = String(freshLike(typeof example === 'string' ? example : ''))
  if (text === example) return shown || text
  return text.padEnd(Number(minlength), '0').slice(0, Number(maxlength))
}
