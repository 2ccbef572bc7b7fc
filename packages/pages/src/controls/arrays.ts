import { type Control, must, Unreadable } from './control.js'
import { select } from './options.js'

/** For an array of an enum's values. */
export function checkboxes(label: string, values: string[]): Control {
  const one = select(label, values)
  return {
    ...one,
    type: 'checkboxes',
    empty: [],
    normalize: (typed) => [...new Set(typed.split('\n'))].sort().join('\n'),
    parse: (typed) => typed.split('\n'),
    format: (value) => itemsOf(value).join('\n'),
    display: (value) =>
      itemsOf(value)
        .map((item) => one.display?.(item))
        .join(', '),
  }
}

/** For any other array. An item that a line cannot hold as it is stands in JSON's quotes. */
export function lines(item: Control): Control {
  const { isJson, isNumber } = item
  const toLine = (value: unknown) => {
    if (isJson) return JSON.stringify(value)
    const line = item.format(value)
    return /^\s*$|^"|[\r\n]/.test(line) ? JSON.stringify(line) : line
  }
  return {
    label: item.label,
    type: 'textarea',
    hint: `One on each line. ${item.hint ?? ''}`.trim(),
    empty: [],
    parse: (typed) =>
      typed.split('\n').flatMap((line, index) => {
        if (line.trim() === '') return []
        try {
          const text = isJson ? line : unquote(line)
          must(text, !isNumber || !/[,\s]/.test(text.trim()), 'one number, with no comma or space')
          return [item.parse(text)]
        } catch (error) {
          if (!(error instanceof Unreadable)) throw error
          throw new Unreadable(`on line ${index + 1} ${error.message}`)
        }
      }),
    format: (value) => itemsOf(value).map(toLine).join('\n'),
    display: (value) =>
      itemsOf(value)
        .map((entry) => (item.display ?? toLine)(entry))
        .join(', '),
  }
}

function unquote(line: string): string {
  try {
    return line.startsWith('"') ? JSON.parse(line) : line
  } catch {
    return line
  }
}

function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : []
}
