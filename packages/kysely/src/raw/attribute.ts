import { MalformedSqlError } from '../errors.js'
import type { Outline } from './outline.js'
import { type Token, tokenize } from './tokenize.js'

export interface AttributedToken extends Token {
  /** The caller wrote it. */
  readonly raw: boolean
  /** It begins a reference that the rewrite has dealt with. */
  readonly placed: boolean
  /** It follows the last clause of a scoped query. */
  readonly tail: boolean
}

/** The token at an offset from the one in hand. */
export type Neighbour = (offset: number) => AttributedToken | undefined

/**
 * The query's tokens without comments, each with its author. Throws if a raw fragment leaves a
 * bracket, quote or comment open or closes one of ours, since it could then disarm a filter.
 */
export function attribute({ sql, marks }: Outline): AttributedToken[] {
  const attributed: AttributedToken[] = []
  const regions: { raw: boolean; depth: number }[] = []
  let next = 0
  let placedAt = -1
  let tail = false

  const passMarks = (upTo: number): void => {
    for (let entry = marks[next]; entry && entry[0] <= upTo; entry = marks[++next]) {
      const [offset, mark] = entry
      if (mark === 'table') placedAt = offset
      else if (mark === 'tail') tail = true
      else if (mark !== 'end') regions.push({ raw: mark === 'raw', depth: 0 })
      else if (regions.pop()?.depth) throw new MalformedSqlError('a bracket that is not closed')
    }
  }

  for (const token of tokenize(sql)) {
    passMarks(token.start)
    if ((marks[next]?.[0] ?? sql.length) < token.end) {
      throw new MalformedSqlError('a quote, comment or word that runs into the query around it')
    }
    if (token.type === 'comment') continue

    const region = regions.at(-1)
    if (region && token.type === 'symbol') {
      if (token.text === '(' || token.text === '[') region.depth++
      if (token.text === ')' || token.text === ']') region.depth--
      if (region.depth < 0) throw new MalformedSqlError('a bracket that it did not open')
    }
    const { type, text, start, end } = token
    attributed.push({
      type,
      text,
      start,
      end,
      raw: region?.raw ?? true,
      placed: placedAt === start,
      tail,
    })
    tail = false
  }
  passMarks(sql.length)
  return attributed
}

export function isWord(token: Token | undefined, ...words: readonly string[]): boolean {
  return token?.type === 'word' && words.includes(token.text)
}

export function isSymbol(token: Token | undefined, ...symbols: readonly string[]): boolean {
  return token?.type === 'symbol' && symbols.includes(token.text)
}

export function isIdentifier(token: Token | undefined): boolean {
  return token?.type === 'word' || token?.type === 'name'
}
