import { SchemaChangeError, UnsupportedQueryError } from '../errors.js'
import { type AttributedToken, isIdentifier, isSymbol, isWord } from './attribute.js'

const QUERIES = ['select', 'with', 'values', 'table', 'insert', 'update', 'delete', 'merge']
const SCHEMA_CHANGES = ['create', 'alter', 'drop', 'grant', 'revoke', 'comment', 'refresh']

/** Settings that decide who runs a query, whose rows it sees, or how its text is read. */
const GUARDED_SETTING =
  /^(role|session|session_authorization|schema|search_path|row_security|standard_conforming_strings|backslash_quote|names|client_encoding|fastify_scopes(\..*)?)$/i

/**
 * Says what kind of statement this is. Throws for those that no scope may run even under row
 * security, because they change the schema, outlive the query or switch the scope off.
 */
export function classifyStatement(
  tokens: readonly AttributedToken[],
): 'query' | 'call' | 'lock' | 'transaction control' {
  tokens.forEach((_, index) => {
    refuseEscape(tokens, index)
  })
  const [first, second, third] = tokens
  const statement = isWord(first, 'explain') ? explained(tokens) : first
  if (isWord(statement, ...QUERIES) || isSymbol(statement, '(')) return 'query'
  if (isWord(first, 'show', 'notify')) return 'query'
  if (isWord(first, 'call')) return 'call'
  if (isWord(first, 'lock')) return 'lock'
  if (isWord(first, 'savepoint', 'release')) return 'transaction control'
  if (isWord(first, 'rollback') && isWord(second, 'to')) return 'transaction control'
  if (isWord(first, 'set')) {
    if (isWord(second, 'transaction')) return 'transaction control'
    if (isWord(second, 'constraints')) return 'query'
    if (isWord(second, 'local') && third && !GUARDED_SETTING.test(third.text)) return 'query'
    throw new UnsupportedQueryError('a SET that outlives its transaction or could lift the scope')
  }
  if (isWord(statement, ...SCHEMA_CHANGES)) throw new SchemaChangeError()
  const name = statement?.type === 'word' ? statement.text.toUpperCase() : 'such a'
  throw new UnsupportedQueryError(`${name} as a statement`)
}

function explained(tokens: readonly AttributedToken[]): AttributedToken | undefined {
  const hasOptions = isSymbol(tokens[1], '(') && !isWord(tokens[2], ...QUERIES)
  const start = hasOptions ? tokens.findIndex((token) => isSymbol(token, ')')) + 1 : 1
  return tokens.slice(start).find((token) => !isWord(token, 'analyze', 'analyse', 'verbose'))
}

function refuseEscape(tokens: readonly AttributedToken[], index: number): void {
  const token = tokens[index]
  if (!token?.raw) return
  if (isSymbol(token, ';') && index < tokens.length - 1) {
    throw new UnsupportedQueryError('more than one statement')
  }
  if (isWord(token, 'into') && followsSelect(tokens, index)) throw new SchemaChangeError()
  if (isIdentifier(token) && token.text === 'set_config' && !namesHarmlessSetting(tokens, index)) {
    throw new UnsupportedQueryError(
      'set_config(), unless it is given the literal name of a setting that cannot lift the scope',
    )
  }
}

/** The word before INTO does not tell: `select (1) insert into copy` makes a table too. */
function followsSelect(tokens: readonly AttributedToken[], into: number): boolean {
  let depth = 0
  for (let index = into - 1; index >= 0 && depth >= 0; index--) {
    const token = tokens[index]
    if (isSymbol(token, ')')) depth++
    else if (isSymbol(token, '(')) depth--
    else if (depth === 0 && isWord(token, 'select')) return true
  }
  return false
}

function namesHarmlessSetting(tokens: readonly AttributedToken[], call: number): boolean {
  const [open, name, comma] = tokens.slice(call + 1, call + 4)
  if (!isSymbol(open, '(') || name?.type !== 'string' || !isSymbol(comma, ',')) return false
  return /^[\w.]+$/.test(name.text) && !GUARDED_SETTING.test(name.text)
}
