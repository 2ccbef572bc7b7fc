import { MissingScopeError, MissingScopeValueError } from '../errors.js'

export type ScopeId = string | number | bigint

type Paths = ReadonlyMap<string, readonly string[]>

/** The ids that a scope held when its handle was made. Changing the scope later has no effect. */
export class ScopeIds {
  /** Equal for two scopes that lack the same ids. */
  lacks: string
  readonly #paths: Paths
  readonly #values = new Map<string, unknown>()

  constructor(scope: unknown, paths: Paths) {
    if (typeof scope !== 'object' || scope === null || scope instanceof Promise) {
      throw new MissingScopeError(describe(scope))
    }
    this.#paths = paths
    let lacks = ''
    for (const [name, path] of paths) {
      let value: unknown = scope
      for (const key of path) value = (value as Record<string, unknown> | null | undefined)?.[key]
      this.#values.set(name, value)
      lacks += isScopeId(value) ? '-' : 'x'
    }
    this.lacks = lacks
  }

  /** The same scopes, each id replaced by one that stands for it. */
  standIns(): ScopeIds {
    const standIns = new ScopeIds({}, this.#paths)
    for (const [name, value] of this.#values) {
      if (isScopeId(value)) standIns.#values.set(name, `\0${name}`)
    }
    standIns.lacks = this.lacks
    return standIns
  }

  /** The ids that it has, each after the name of its scope. */
  entries(): [string, ScopeId][] {
    const entries: [string, ScopeId][] = []
    for (const [scope, id] of this.#values) if (isScopeId(id)) entries.push([scope, id])
    return entries
  }

  /** The last id that it has among these scopes', or else among all, with the name of its scope. */
  lastOf(scopes: readonly string[]): string | undefined {
    let last: string | undefined
    let preferred: string | undefined
    for (const scope of this.#paths.keys()) {
      if (this.find(scope) === undefined) continue
      last = scope
      if (scopes.includes(scope)) preferred = scope
    }
    const scope = preferred ?? last
    return scope && `${scope} ${this.find(scope)}`
  }

  equals(other: ScopeIds): boolean {
    const names = [...this.#paths.keys(), ...other.#paths.keys()]
    return names.every((name) => this.find(name)?.toString() === other.find(name)?.toString())
  }

  find(scope: string): ScopeId | undefined {
    const value = this.#values.get(scope)
    return isScopeId(value) ? value : undefined
  }

  require(scope: string, table: string): ScopeId {
    const value = this.#values.get(scope)
    if (isScopeId(value)) return value
    const path = this.#paths.get(scope)?.join('.') ?? scope
    throw new MissingScopeValueError(table, scope, path, describe(value))
  }
}

/** `7`, `7n` and `'7'` are one id. */
export function isSameId(value: unknown, id: ScopeId): boolean {
  if (typeof value === typeof id) return value === id
  return isScopeId(value) && String(value) === String(id)
}

function isScopeId(value: unknown): value is ScopeId {
  if (typeof value === 'string') return value !== ''
  return typeof value === 'bigint' || Number.isSafeInteger(value)
}

function describe(value: unknown): string {
  if (value === '') return 'an empty string'
  if (value instanceof Promise) return 'a promise (await it first)'
  if (value === null || value === undefined || typeof value === 'number') return String(value)
  return `a value of type ${typeof value}`
}
