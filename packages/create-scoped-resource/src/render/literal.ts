/** Any text as a string literal, in the quotes that Biome would choose. */
export function literal(text: string): string {
  const double = JSON.stringify(text)
  if (text.split("'").length > text.split('"').length) return double
  const body = double
    .slice(1, -1)
    .replace(/\\.|'/g, (s) => (s === "'" ? "\\'" : s === '\\"' ? '"' : s))
  return `'${body}'`
}

/** Any text as the key of an object or interface. */
export function propertyKey(text: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(text) ? text : literal(text)
}

/** JSON's values as code. `codeOf` may spell the parts of an array or object in its own way. */
export function dataCode(value: unknown, codeOf: (part: unknown) => string = dataCode): string {
  if (typeof value === 'string') return literal(value)
  if (typeof value !== 'object' || value === null) return String(value)
  if (Array.isArray(value)) return `[${value.map((part) => codeOf(part)).join(', ')}]`
  const entries = Object.entries(value).map(([key, part]) => `${propertyKey(key)}: ${codeOf(part)}`)
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}'
}

/** Any text as a comment, on as many lines as it takes. */
export function lineComment(text: string): string {
  const lines = text.replace(/[\s\p{Cc}]+/gu, ' ').match(/\S.{0,92}(?= |$)|\S+/g) ?? []
  return lines.map((line) => `// ${line}`).join('\n')
}
