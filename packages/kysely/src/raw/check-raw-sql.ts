import type { RootOperationNode } from 'kysely'
import { RawSqlError } from '../errors.js'
import { attribute } from './attribute.js'
import { findTableAccess } from './find-table-access.js'
import { type Authorship, type Outline, outline } from './outline.js'
import { classifyStatement } from './statements.js'
import { checkTakenNames } from './taken-names.js'

type Verdict =
  'scoped by the rewrite' | 'steers a transaction' | 'needs row security' | 'calls a procedure'

interface Judgement {
  readonly verdict: Verdict
  readonly access?: string | undefined
}

/** The cache holds at most this many characters of SQL, and starts again when it is full. */
const CACHE_CHARACTERS = 2_000_000
const judgements = new Map<string, Judgement>()
let cachedCharacters = 0

/** Judges the raw SQL in a rewritten query, and throws unless the locks in use can contain it. */
export function checkRawSql(
  query: RootOperationNode,
  authorship: Authorship,
  hasRowSecurity: boolean,
): Verdict {
  if (authorship.raw.length === 0) return 'scoped by the rewrite'
  const { verdict, access } = judgeOnce(outline(query, authorship), authorship)
  if (access !== undefined && !hasRowSecurity) throw new RawSqlError(access)
  return verdict
}

function judgeOnce(text: Outline, authorship: Authorship): Judgement {
  const key = [text.marks, authorship.consulted, authorship.renamed, text.sql].join('\0')
  const known = judgements.get(key)
  if (known) return known

  const judgement = judge(text, authorship)
  cachedCharacters += key.length
  if (cachedCharacters <= CACHE_CHARACTERS) judgements.set(key, judgement)
  else {
    judgements.clear()
    cachedCharacters = 0
  }
  return judgement
}

function judge(text: Outline, authorship: Authorship): Judgement {
  const tokens = attribute(text)
  const kind = classifyStatement(tokens)
  checkTakenNames(tokens, authorship)
  if (kind === 'transaction control') return { verdict: 'steers a transaction' }
  if (kind === 'call') return { verdict: 'calls a procedure', access: 'is a CALL' }
  const access = kind === 'lock' ? 'is a LOCK' : findTableAccess(tokens)
  return { verdict: access === undefined ? 'scoped by the rewrite' : 'needs row security', access }
}
