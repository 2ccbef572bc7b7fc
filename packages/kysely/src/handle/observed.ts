import { fileURLToPath } from 'node:url'
import { type Token, tokenize } from '../raw/tokenize.js'

/** What a query would do differently once its scope is enforced. It holds no value. */
export interface ObserveFinding {
  /** It would throw, or it returned other rows than it would. */
  readonly kind: 'refused' | 'differs'
  /** As it was written, with `?` for each value. */
  readonly sql: string
  /** `file:line:column` of the code that ran it. */
  readonly location: string | undefined
  /** That of the error which it would throw. */
  readonly code: string | undefined
  readonly message: string
}

const DIFFERS =
  "It returned other rows or columns than it would under its scope: most likely another tenant's."
/** A frame in Kysely, in this package or in Node is not the place that ran a query. */
const NOT_THE_APP = /^node:|[/\\]kysely[/\\](dist|src)[/\\]/
const FRAME = /^\s*at (?:async )?(?:.*? \()?(.+):(\d+:\d+)\)?$/
const FRAMES = 30

/** The stack as it is now. It is printed only if there is a finding. */
export function here(): Error {
  const { stackTraceLimit } = Error
  Reflect.set(Error, 'stackTraceLimit', FRAMES)
  const place = new Error()
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  return place
}

export function differs(sql: string, place: Error): ObserveFinding {
  const location = locationOf(place)
  return { kind: 'differs', sql: shapeOf(sql), location, code: undefined, message: DIFFERS }
}

export function refused(sql: string, place: Error, error: unknown): ObserveFinding {
  const { code, message } = Object(error)
  const isOurs = typeof code === 'string' && code.startsWith('FST_SCOPES_')
  return {
    kind: 'refused',
    sql: shapeOf(sql),
    location: locationOf(place),
    code: isOurs ? code : undefined,
    // Nothing is known of what another's error quotes.
    message: isOurs ? withoutValues(message, sql) : 'Scoping it would throw.',
  }
}

/** The text without its values and comments. A list, or a run of rows, counts as one. */
export function shapeOf(sql: string): string {
  const tokens = tokensOf(sql)
  if (!tokens) return sql.replace(/(['$\d]|--|\/\*)[\s\S]*/, '…')
  const parts = tokens.map((token, index) => {
    const before = tokens[index - 1]
    const space = before && token.start > before.end ? ' ' : ''
    return space + (isValue(token, before) ? '?' : sql.slice(token.start, token.end))
  })
  return parts
    .join('')
    .replace(/(?<=[(,=<>] ?)-\?/g, '?')
    .replace(/\?(, ?\?)+/g, '?')
    .replace(/(\([^()]*\))(, ?\1)+/g, '$1')
}

function tokensOf(sql: string): Token[] | undefined {
  try {
    return tokenize(sql).filter(({ type }) => type !== 'comment')
  } catch {
    return undefined
  }
}

function isValue({ type, text }: Token, before: Token | undefined): boolean {
  if (type !== 'word') return type === 'string' || type === 'number' || type === 'parameter'
  return /^(true|false|null|default)$/.test(text) && !/^(is|not)$/.test(before?.text ?? '')
}

/** An error may quote a literal of raw SQL, or a number that is no id. */
function withoutValues(message: string, sql: string): string {
  const values = (tokensOf(sql) ?? []).filter((token) => isValue(token, undefined))
  return values
    .reduce((text, value) => text.replaceAll(`"${value.text}"`, '?'), message)
    .replace(/ (got|is) -?\d\S*\. /, ' $1 a number. ')
}

function locationOf({ stack }: Error): string | undefined {
  for (const line of String(stack).split('\n')) {
    const [, file, position] = FRAME.exec(line) ?? []
    if (!file || NOT_THE_APP.test(file)) continue
    return `${file.startsWith('file:') ? fileURLToPath(file) : file}:${position}`
  }
  return undefined
}
