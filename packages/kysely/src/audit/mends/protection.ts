import { isTable } from '../../row-security/relation.js'
import type { Relation } from '../../survey/relations.js'
import type { Survey } from '../../survey/survey.js'
import { protect } from './access.js'
import { canMendOwners, mendOwners } from './owner-columns.js'

/** Protects a relation as it is declared. There are no statements if Postgres cannot. */
export function mendProtection(survey: Survey, relation: Relation): string[] {
  const { facts, declared } = relation
  if (!declared || !canMendOwners(survey, relation)) return []
  if (isTable(facts)) {
    const withOwners = mendOwners(survey, relation)
    return withOwners.length > 0 ? withOwners : protect(survey, facts, declared)
  }
  const isPossible = declared.access === 'shared' || facts.kind === 'v'
  return isPossible ? protect(survey, facts, declared) : []
}
