import { readAt } from '../leaves.js'
import type { NamedCaller, Tenant } from '../options.js'
import type { Scope } from '../routes/route.js'
import { holds, type Mark, marksOf, textOf } from './marks.js'
import { isSameName } from './names.js'
import { type Column, isSameRow, type Row } from './store.js'

/** Whoever sends a request. Its cookies follow the answers, as a browser's do. */
export interface Caller {
  readonly headers: Readonly<Record<string, string>>
  readonly cookies: Map<string, string>
}

export interface LogIn extends Caller {
  /** What `createTenant` or `createCallers` returned for it. */
  readonly given: Tenant
  /** Only a further caller has one. */
  readonly name?: string
}

export function createCaller({ headers = {}, cookies = {} }: Tenant = {}): Caller {
  const { cookie = '', ...rest } = Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]),
  )
  const jar = new Map<string, string>()
  for (const [, name = '', value = ''] of cookie.matchAll(/([^=; ]+)=([^;]*)/g))
    jar.set(name, value)
  for (const [name, value] of Object.entries(cookies)) jar.set(name, encodeURIComponent(value))
  return { headers: rest, cookies: jar }
}

export function idOf({ scope }: Tenant, path: readonly string[]): string | undefined {
  const id = readAt(scope, path)
  return ['string', 'number', 'bigint'].includes(typeof id) ? String(id) : undefined
}

interface Origin {
  /** Its own rows, oldest first. */
  readonly rows: readonly Row[]
  /** The rows that were there before it, and those that it added to shared tables. */
  readonly others: readonly Row[]
  readonly vocabulary: string
}

/** A tenant, with the rows that `createTenant` made for it. */
export class Party {
  readonly logIns: readonly LogIn[]
  /** Its further callers, which are made when they are first needed. */
  callers: readonly LogIn[] | undefined
  /** The rows that requests name. */
  readonly rows: readonly Row[]
  /** Those, and the rows of its further callers. */
  readonly held: Row[]
  /** For each table, its last row there, or else the last of anyone's. */
  readonly examples: ReadonlyMap<string, Row>
  /** The rows that its own requests have added since. */
  readonly added: Row[] = []
  /** Everything that it has sent. */
  sent = ''
  readonly #commonText: string
  readonly #marks: Mark[]
  readonly #everyone: LogIn[]
  readonly #common = new Map<string, boolean>()

  constructor(tenants: readonly Tenant[], { rows, others, vocabulary }: Origin) {
    this.logIns = tenants.map((given) => ({ ...createCaller(given), given }))
    this.#everyone = [...this.logIns]
    this.rows = rows
    this.held = [...rows]
    this.examples = new Map(others.concat(rows).map((row) => [row.table, row]))
    this.#commonText = [vocabulary, ...others.map(textOf)].join('\n')
    this.#marks = marksOf(rows)
  }

  admit(callers: readonly NamedCaller[], rows: readonly Row[]): void {
    this.callers = callers.map((given) => ({ ...createCaller(given), given, name: given.name }))
    this.#everyone.push(...this.callers)
    this.held.push(...rows)
    this.#marks.push(...marksOf(rows))
  }

  /** Nothing for a caller who is not of this party. */
  find(caller: Caller): LogIn | undefined {
    return this.#everyone.find((logIn) => logIn === caller)
  }

  owns(row: Row | undefined): boolean {
    return this.held.some((own) => isSameRow(own, row))
  }

  /** Its ids for a scope: those of its log-ins, or else those in the scope's owner column. */
  ids({ accessPath, schemaKey }: Scope): string[] {
    const given = this.#everyone.flatMap((logIn) => idOf(logIn.given, accessPath) ?? [])
    if (given.length > 0 || !schemaKey) return given
    return this.rows.flatMap(({ cells }) =>
      Object.keys(cells).flatMap((name) => (isSameName(name, schemaKey) ? `${cells[name]}` : [])),
    )
  }

  values({ table, column }: Column): string[] {
    return this.held
      .filter((row) => row.table === table && row.cells[column] != null)
      .map(({ cells }) => String(cells[column]))
  }

  /** Its marks in a text, without those that the rival, older rows or the schema hold too. */
  marksIn(text: string, rival: Party, marks = this.#marks): Mark[] {
    return marks.filter(
      (mark) =>
        holds(text, mark) &&
        !this.#isCommon(mark) &&
        !rival.held.some((row) => holds(textOf(row), mark)),
    )
  }

  #isCommon(mark: Mark): boolean {
    const isCommon = this.#common.get(mark.text) ?? holds(this.#commonText, mark)
    this.#common.set(mark.text, isCommon)
    return isCommon
  }
}
