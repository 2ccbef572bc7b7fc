import { isIdentifier, isSymbol, isWord } from './attribute.js'
import { tokenize } from './tokenize.js'

/** Words that are taken to name no column unless they are quoted. */
const RESERVED =
  `all and any array as asc between case cast current_date current_timestamp default delete desc
  distinct do else end false from ilike in is like limit localtimestamp not null or select then true
  when where`.split(/\s+/)

/**
 * The names in a fragment that could reach a column of the table called `own` other than `known`,
 * as `*` or the table's own name could. `?` stands for a part that is judged apart.
 */
export function unknownNames(
  sql: string,
  known: readonly string[],
  own: readonly string[],
): string[] {
  if (sql === 'do nothing') return []
  const tokens = tokenize(sql.replace(/\bat\s+time\s+zone\b/gi, '+')).filter(
    ({ type }) => type !== 'comment',
  )
  return tokens.flatMap((token, index) => {
    const [second, before, after] = [-2, -1, 1].map((offset) => tokens[index + offset])
    if (isSymbol(before, '.') && second && isIdentifier(second) && !own.includes(second.text))
      return []
    if (isSymbol(token, '*')) return !before || isSymbol(before, '.', ',') ? '*' : []
    if (!isIdentifier(token) || known.includes(token.text) || isWord(token, ...RESERVED)) return []
    const isType =
      (isSymbol(before, ':') && isSymbol(second, ':')) ||
      isWord(before, 'as') ||
      after?.type === 'string'
    return isType || isSymbol(after, '(', '.') ? [] : token.text
  })
}
