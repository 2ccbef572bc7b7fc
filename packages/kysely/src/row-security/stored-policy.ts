import { type Token, tokenize } from '../raw/tokenize.js'
import type { OwnerColumn } from '../rules/condition.js'
import { type DeclaredTable, isPlain, linkedTables } from '../rules/table-rule.js'
import { enforcementOf, type Layout, POLICY, settingOf, TRIGGERS } from './policy.js'

/** Our policy's conditions, as Postgres prints them. */
export interface PrintedPolicy {
  readonly using: string | null
  readonly check: string | null
}

/** What stands beside the policy of a table. */
export interface Guards {
  /** Those of ours that are enabled, as Postgres prints them. */
  readonly triggers: readonly string[]
  /** The bodies of the functions that they and the policy call, by name. */
  readonly helpers: Readonly<Record<string, string>>
}

/** An expression for the `Guards` of a row of `pg_class`. A function that lost its rights or its path is left out. */
export function guardsOf(relation: string): string {
  const triggers = `pg_trigger where tgrelid = ${relation}.oid and tgenabled in ('O', 'A') and tgname in ('${TRIGGERS.join("', '")}')`
  return `json_build_object(
    'triggers', array(select pg_get_triggerdef(oid) from ${triggers} order by tgname),
    'helpers', (select coalesce(json_object_agg(proname, prosrc), '{}') from pg_proc
      where oid = any(array(select tgfoid from ${triggers} union all
        select refobjid from pg_policy, lateral (select refobjid from pg_depend
          where classid = 'pg_policy'::regclass and objid = pg_policy.oid
            and refclassid = 'pg_proc'::regclass offset 0) as used
        where polrelid = ${relation}.oid and polname = '${POLICY}'))
        and prosecdef and array_to_string(proconfig, ' ') like 'search_path=%pg_temp'))`
}

/** The last facts that were found to be right for a table. They are read again every few seconds. */
const confirmed = new WeakMap<DeclaredTable, string>()

/** Whether the database holds what `protectTable` makes for this rule. Types are not compared. */
export function isPolicyFor(
  table: DeclaredTable,
  role: string,
  { using, check }: PrintedPolicy,
  guards: Guards | null,
  locate: Layout['locate'],
): boolean {
  if (table.access === 'shared') return using === 'true' && check === 'false'
  if (using === null) return false
  if (isPlain(table)) {
    const keys = (owners: readonly OwnerColumn[] = []): string =>
      JSON.stringify(owners.map(({ scope, column }) => [settingOf(scope), column]).sort())
    return check === null && keys(ownersInPolicy(using)) === keys(table.owners)
  }
  const facts = JSON.stringify([role, using, check, guards, linkedTables(table).map(locate)])
  if (confirmed.get(table) === facts) return true
  const stored = gist([using, check, ...(guards?.triggers ?? [])], guards?.helpers ?? {})
  // The two forms admit the same rows.
  const isSame = [false, true].some((onCitus) => {
    const right = enforcementOf(table, role, { locate, typeOf: () => 'text', onCitus })
    const bodies = Object.fromEntries(right.helpers.map(({ name, body }) => [name, body]))
    return stored === gist([right.using, right.check, ...right.triggers], bodies)
  })
  if (isSame) confirmed.set(table, facts)
  return isSame
}

/** One owner's condition as Postgres prints it, once brackets and casts are taken out. */
const PRINTED =
  /^(?:"((?:[^"]|"")+)"|([^\s"]+)) = NULLIFcurrent_setting'fastify_scopes\.(\w+)', true, ''$/
const CAST = /::(?:"(?:[^"]|"")+"|[\w.]|\s(?=[a-z]))+/g

/** The owners that a printed condition asks for, if it asks for nothing else. */
export function ownersInPolicy(printed: string): OwnerColumn[] | undefined {
  const found = printed
    .replace(CAST, '')
    .replace(/"(?:[^"]|"")+"|[()]/g, (part) => (part.length === 1 ? '' : part))
    .split(' AND ')
    .map((part) => PRINTED.exec(part))
  if (found.includes(null)) return undefined
  return (found as RegExpExecArray[]).map(([, quoted, bare = '', scope = '']) => ({
    scope,
    column: quoted?.replaceAll('""', '"') ?? bare,
  }))
}

const TYPE_WORDS = ['varying', 'precision', 'with', 'without', 'time', 'zone']

/**
 * What is left of SQL without all that Postgres adds or drops when it prints it: casts, AS, schemas,
 * and brackets other than those round an OR or a query. A helper's body stands for its name, and
 * keeps its schemas: it finds its tables by name, where a policy follows them when they move.
 */
function gist(texts: readonly (string | null)[], bodies: Guards['helpers']): string {
  const reduce = (sql: string, rows: RegExp): string[] => {
    const tokens = withoutCasts(tokenize(sql))
    const outer: string[][] = []
    let level: string[] = []
    for (const [index, { type, text }] of tokens.entries()) {
      const isQualifier = tokens[index + 1]?.text === '.' && !rows.test(text)
      if (type === 'string') level.push(`'${text}`)
      else if (type === 'symbol' && text === '(') {
        outer.push(level)
        level = []
      } else if (type === 'symbol' && text === ')') {
        const isKept = level[0] === 'select' || level.includes('or')
        level = [...(outer.pop() ?? []), ...(isKept ? [JSON.stringify(level)] : level)]
      } else if (Object.hasOwn(bodies, text) && sql !== bodies[text]) {
        level.push(JSON.stringify(reduce(bodies[text] as string, /./)))
      } else if (!isQualifier && text !== '.' && text !== 'as') level.push(text)
    }
    return level
  }
  return JSON.stringify(texts.map((sql) => sql && reduce(sql, /^fastify_scopes_\d+$/)))
}

function withoutCasts(tokens: readonly Token[]): Token[] {
  const kept: Token[] = []
  const is = (index: number, type: Token['type'], ...texts: string[]): boolean =>
    tokens[index]?.type === type && texts.includes(tokens[index].text)
  for (let at = 0; at < tokens.length; ) {
    if (!is(at, 'symbol', ':')) {
      kept.push(tokens[at++] as Token)
      continue
    }
    at += is(at + 3, 'symbol', '.') ? 5 : 3
    while (is(at, 'word', ...TYPE_WORDS) || is(at, 'symbol', '[', ']')) at++
  }
  return kept
}
