import type { Relation } from '../../survey/relations.js'
import type { Survey } from '../../survey/survey.js'
import { type AuditFinding, finding } from '../finding.js'
import { grantsOf, markPrivate, protect } from '../mends/access.js'
import { mendProtection } from '../mends/protection.js'
import { quoteAll } from '../mends/statements.js'

interface Bypass {
  readonly problem: string
  readonly statements: readonly string[]
}

export function* checkViews(survey: Survey): Iterable<AuditFinding> {
  for (const view of survey.relations) {
    const bypass = bypassOf(survey, view)
    if (bypass)
      yield finding('view-bypass', view.shown, `${view.shown} ${bypass.problem}`, bypass.statements)
  }
}

/** The scoped relations that a view draws on, through any number of others. */
export function scopedSources(view: Relation): Relation[] {
  const isScoped = ({ rule }: Relation): boolean => rule?.access === 'scoped'
  return view.all('sources').filter((it) => isScoped(it) || it.all('children').some(isScoped))
}

/** How a relation that can have no policy gets round those of others. */
export function bypassOf(survey: Survey, view: Relation): Bypass | undefined {
  const { declared, facts } = view
  if (declared?.access === 'private' || (facts.external && !declared)) return undefined
  const sources = scopedSources(view)
    .map(({ shown }) => shown)
    .join(', ')
  const isScoped = declared?.access === 'scoped'

  if (!declared && facts.kind === 'm' && sources) {
    return {
      problem: `is an undeclared copy of every tenant's rows of ${sources}, which no policy guards. Declare it, or run the SQL, which closes it to every scope and marks it as private.`,
      statements: markPrivate(view),
    }
  }
  if (!survey.rowLevelSecurity) {
    if (!declared || isScoped || !sources) return undefined
    return {
      problem: `is shared, so each scope sees in it every tenant's rows of ${sources}. Declare it with their scope, or as 'private'.`,
      statements: [],
    }
  }
  if (facts.kind === 'v') return ownersRights(survey, view, sources)
  if (facts.kind === 'f' && isScoped) {
    return {
      problem: `is a foreign table, which can have no policy, so scoped queries refuse it. Declare it 'shared' or 'private'.`,
      statements: [],
    }
  }
  if (facts.kind !== 'm' || !declared || !(isScoped || sources)) return undefined
  const columns = quoteAll(facts.columns.map(({ name }) => name))
  return {
    problem: `is a materialized view, so it holds every tenant's rows and can have no policy. Declare it 'private', or run the SQL, which makes it a plain view under the policies of its tables.`,
    statements: [
      `drop materialized view ${view.quoted}`,
      `create view ${view.quoted} (${columns}) with (security_invoker = true) as ${facts.query?.trim().replace(/;$/, '')}`,
      ...protect(survey, { ...facts, kind: 'v' }, declared),
    ],
  }
}

function ownersRights(survey: Survey, view: Relation, scoped: string): Bypass | undefined {
  const { declared, facts, quoted } = view
  // To share a view of a private table is a choice. To leave an undeclared one open is not.
  const opensPrivate =
    !declared &&
    grantsOf(view).length > 0 &&
    view.all('sources').some((it) => it.facts.kind !== 'v' && !it.isOpen && !it.facts.external)
  if (facts.invoker || !(scoped || opensPrivate || declared?.access === 'scoped')) return undefined
  const invoke = `alter view ${quoted} set (security_invoker = true)`
  return {
    problem: `runs with its owner's rights, which skip the policies and grants of ${scoped || 'its tables'}, so whoever may read it can see every tenant's rows. With the SQL, it runs with the reader's rights.`,
    statements: [...new Set([invoke, ...(facts.roleReads ? [] : mendProtection(survey, view))])],
  }
}
