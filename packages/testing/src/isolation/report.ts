import type { Route } from './routes/route.js'

const VERDICTS = ['passed', 'leaked', 'unexercised', 'accepted', 'skipped'] as const

export interface RouteReport {
  /** Such as `GET /posts/:id`. */
  route: string
  /** The scopes that it resolves, parents first. */
  scopes: string[]
  /** Whether a caller without them is refused. */
  required: boolean
  /** Its Fastify constraints, which tell routes of one name apart. */
  constraints: Record<string, unknown>
  verdict: (typeof VERDICTS)[number]
  /** What happened, or the reason that you gave. A route that passed has none. */
  reason?: string
  /** What a route that passed could not be tried with, such as a body of XML. */
  untried?: string[]
}

export interface IsolationReport {
  routes: RouteReport[]
  /** The table of routes, and the reasons, for a reader. */
  text: string
}

export type Result = Pick<RouteReport, 'verdict' | 'reason' | 'untried'>

const ADVICE = {
  leaked:
    'Mend each route. If it is meant to cross tenants, name it in `skip`; if the table belongs to no tenant, in `sharedTables`.',
  unexercised:
    'Have `createTenant` make the rows that a route needs, give it a request in `samples`, or name it in `accept` with a reason.',
}

export function isFailure({ verdict }: Result): boolean {
  return verdict in ADVICE
}

export function createReport(results: ReadonlyMap<Route, Result>): IsolationReport {
  const routes = [...results]
    .sort(([one], [other]) => one.url.localeCompare(other.url, 'en'))
    .map(([{ name, scopes, required, constraints }, result]) => ({
      route: name,
      scopes: [...scopes],
      required,
      constraints: { ...constraints },
      ...result,
    }))
  const having = (verdict: string): RouteReport[] => routes.filter((one) => one.verdict === verdict)
  const counts = VERDICTS.filter((verdict) => having(verdict).length > 0).map(
    (verdict) => `${having(verdict).length} ${verdict}`,
  )
  const failures = Object.entries(ADVICE).flatMap(([verdict, advice]) => {
    const lines = having(verdict).map((one) => `${labelOf(one)}: ${verdict}\n  ${one.reason}`)
    return lines.length > 0 ? [...lines, advice] : []
  })
  const partly = routes.flatMap((one) =>
    one.untried ? `${labelOf(one)}: passed in part\n  ${describeGaps(one.untried)}` : [],
  )
  const summary = `Isolation of ${routes.length} routes: ${counts.join(', ')}.`
  return { routes, text: [summary, table(routes), ...partly, ...failures].join('\n\n') }
}

export function describeGaps(untried: readonly string[]): string {
  return `not tried: ${untried.join('; ')}`
}

function labelOf({ route, constraints }: RouteReport): string {
  const pairs = Object.entries(constraints).map(([name, value]) => ` (${name} ${value})`)
  return route + pairs.join('')
}

function table(routes: readonly RouteReport[]): string {
  const rows = routes.map((one) => {
    const scopes = one.scopes.join(', ') + (one.required ? '' : ' (optional)')
    const note = one.reason && !isFailure(one) ? `: ${one.reason}` : ''
    return [labelOf(one), one.scopes.length > 0 ? scopes : 'none', one.verdict + note]
  })
  rows.unshift(['Route', 'Scopes', 'Verdict'])
  const width = (index: number): number => Math.max(...rows.map((row) => row[index]?.length ?? 0))
  return rows
    .map((row) => row.map((cell, index) => (index < 2 ? cell.padEnd(width(index)) : cell)))
    .map((cells) => cells.join('  '))
    .join('\n')
}
