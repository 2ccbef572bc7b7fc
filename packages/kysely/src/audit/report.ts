import { DatabaseOptionError } from '../errors.js'
import { type AuditFinding, finding } from './finding.js'

export interface AuditOptions {
  /** Why each finding is harmless, by its id. */
  readonly accept?: Readonly<Record<string, string>> | undefined
}

export interface AuditReport {
  /** In the order in which to mend them. The audit has passed if there are none. */
  readonly findings: readonly AuditFinding[]
  /** Findings that do not fail the audit. */
  readonly warnings: readonly AuditFinding[]
  readonly accepted: readonly (AuditFinding & { readonly reason: string })[]
  /** The report for a terminal. */
  toString(): string
}

/** The reasons, by id. */
export function readAcceptances(options: AuditOptions): ReadonlyMap<string, string> {
  const { accept = {}, ...unknown } = isRecord(options) ? options : { accept: null }
  if (!isRecord(accept) || Object.keys(unknown).length > 0) {
    throw new DatabaseOptionError(
      "The audit has one option, as in { accept: { 'undeclared-table:public.jobs': 'The reason' } }.",
    )
  }
  const reasons = new Map<string, string>()
  for (const [id, reason] of Object.entries(accept)) {
    if (typeof reason !== 'string' || reason.trim() === '') {
      throw new DatabaseOptionError(`The audit accepts "${id}" only with a reason. Give it one.`)
    }
    reasons.set(id, reason)
  }
  return reasons
}

export function createReport(
  faults: readonly AuditFinding[],
  advice: readonly AuditFinding[],
  reasons: ReadonlyMap<string, string>,
): AuditReport {
  const accepted: AuditReport['accepted'][number][] = []
  const unused = new Set(reasons.keys())
  const isOpen = (it: AuditFinding): boolean => {
    const keys = keysThatAccept(it)
    for (const key of keys) unused.delete(key)
    const reason = keys.map((key) => reasons.get(key)).find(Boolean)
    if (reason !== undefined) accepted.push({ ...it, reason })
    return reason === undefined
  }
  const findings = faults.filter(isOpen)
  const warnings = advice.filter(isOpen)
  for (const id of unused) {
    const message = `${id} is accepted, but there is no such finding, and it would hide one that came later. Remove it from accept, or correct it.`
    findings.push(finding('unused-acceptance', id, message, []))
  }
  const report = { findings, warnings, accepted }
  // A report equals its JSON, and a clean one equals `{ findings: [], accepted: [] }`.
  return Object.defineProperties(report, {
    warnings: { enumerable: warnings.length > 0 },
    toString: { value: () => print(report) },
  })
}

/** Another program's schema may hold any number of tables, so one entry can accept them all. */
function keysThatAccept({ id, kind, object }: AuditFinding): string[] {
  if (kind !== 'undeclared-table') return [id]
  return [id, `${kind}:${/^(?:(?:"[^"]*")+|\w+)/.exec(object)?.[0]}.*`]
}

function print({ findings, warnings, accepted }: AuditReport): string {
  const count = ({ length }: readonly unknown[], noun: string): string =>
    `${length || 'No'} ${noun}${length === 1 ? '' : 's'}`
  const show = ({ id, message, sql, steps = [] }: AuditFinding): string => {
    const chosen =
      steps.length > 0 ? ['-- If you choose so, one at a time:', ...steps].join('\n') : ''
    return `${[`${id}\n${message}`, sql, chosen].filter(Boolean).join('\n\n')}\n`
  }
  const totals = [
    count(findings, 'finding'),
    ...(warnings.length > 0 ? [count(warnings, 'warning')] : []),
    ...(accepted.length > 0 ? [`${accepted.length} accepted`] : []),
  ]
  return [
    ...findings.map(show),
    ...warnings.map((it) => `Warning ${show(it)}`),
    ...accepted.map(({ id, reason }) => `Accepted ${id}: ${reason}`),
    totals.join(', '),
  ].join('\n')
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value)
}
