/** One column of a result, as the server describes it. */
export interface Field {
  readonly name: string
  readonly dataTypeID: number
  readonly format: 'text' | 'binary'
}

export type Parser = (value: string | Buffer) => unknown
export type Cells = readonly (string | null)[]
export type RowReader = (cells: Cells, parsers: readonly Parser[]) => unknown

/** The cache starts again when it holds this many. */
const MOST_READERS = 1000
const readers = new Map<string, RowReader>()

/**
 * Returns a function that makes a row of these columns. It is compiled, since an object literal is
 * several times faster to build than an object whose keys are looked up for each row.
 */
export function rowReaderFor(fields: readonly Field[]): RowReader {
  // Each name is a quoted string. Only as a computed key is `__proto__` an ordinary property.
  const properties = fields.map(({ name, format }, index) => {
    const key = name === '__proto__' ? '["__proto__"]' : JSON.stringify(name)
    const cell = format === 'binary' ? `Buffer.from(cells[${index}])` : `cells[${index}]`
    return `${key}: cells[${index}] === null ? null : parsers[${index}](${cell})`
  })
  const body = `return { ${properties.join(', ')} }`
  let reader = readers.get(body)
  if (!reader) {
    if (readers.size === MOST_READERS) readers.clear()
    reader = new Function('cells', 'parsers', body) as RowReader
    readers.set(body, reader)
  }
  return reader
}
