import { UnsupportedQueryError } from '../errors.js'
import { type AttributedToken, isIdentifier, isSymbol, isWord } from './attribute.js'
import type { Authorship } from './outline.js'

/** Throws if raw SQL could put its own rows in the place of a table that a rule leads to. */
export function checkTakenNames(
  tokens: readonly AttributedToken[],
  { consulted, renamed }: Pick<Authorship, 'consulted' | 'renamed'>,
): void {
  tokens.forEach((token, index) => {
    if (!token.raw || !isIdentifier(token) || !consulted.includes(token.text)) return
    const [before, after, second] = [-1, 1, 2].map((offset) => tokens[index + offset])
    const startsBody =
      isWord(after, 'as') && ['(', 'not', 'materialized'].includes(second?.text ?? '')
    const isDefined =
      (isWord(before, 'with', 'recursive') || isSymbol(before, ',')) &&
      (startsBody || isSymbol(after, '('))
    // A builder's CTE of that name is sent under another, by which raw SQL would not find it.
    const isUsed =
      renamed.includes(token.text) &&
      !isSymbol(before, '.') &&
      !isWord(before, 'as') &&
      !isSymbol(after, '.')
    if (isDefined || isUsed) {
      throw new UnsupportedQueryError(
        `raw SQL with a CTE called "${token.text}", since a rule needs the table of that name. Give the CTE another name`,
      )
    }
  })
}
