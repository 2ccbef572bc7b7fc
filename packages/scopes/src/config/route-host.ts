import { InvalidHostError } from '../errors.js'

const LABEL = /^[\w-]{1,63}$/
const MAX_HOST_LENGTH = 253

/** A scope's `routeHost`. Its text is in lower case, but for the param. */
export interface RouteHost {
  readonly text: string
  readonly param: string | undefined
}

export function parseRouteHost(scope: string, text: string | undefined): RouteHost | undefined {
  if (text === undefined) return undefined
  const refuse = (remedy: string): Error => new InvalidHostError(scope, text, remedy)
  const labels = text.replace(/\.$/, '').split('.')
  if (!labels.every((label) => isLabel(label) || /^:[A-Za-z_]\w*$/.test(label))) {
    throw refuse(
      "Make each label ASCII text or a whole ':param', with no scheme or port, as in ':org.example.com'",
    )
  }
  const [param, second] = labels.filter(isParam)
  if (second) throw refuse('Keep one param')
  if (param && param === labels.at(-1)) throw refuse('Put a domain after the param')
  const lowered = labels.map((label) => (isParam(label) ? label : label.toLowerCase()))
  return { text: lowered.join('.'), param: param?.slice(1) }
}

export function isLabel(text: string): boolean {
  return LABEL.test(text)
}

/** A `Host` header in lower case, without its port or a trailing dot. Empty if it holds no name. */
export function hostNameOf(host: string): string {
  const name = host.replace(/\.?(:\d*)?$/, '')
  return name.length <= MAX_HOST_LENGTH && name.split('.').every(isLabel) ? name.toLowerCase() : ''
}

/** The params that a host name gives to a pattern's text, or nothing if it does not fit. */
export function matchHost(pattern: string, name: string): Record<string, string> | undefined {
  const [expected, labels] = [pattern.split('.'), name.split('.')]
  if (labels.length !== expected.length) return undefined
  const params: Record<string, string> = {}
  for (const [index, label] of labels.entries()) {
    const wanted = expected[index] ?? ''
    if (isParam(wanted)) params[wanted.slice(1)] = label
    else if (wanted !== label) return undefined
  }
  return params
}

function isParam(label: string): boolean {
  return label.startsWith(':')
}
