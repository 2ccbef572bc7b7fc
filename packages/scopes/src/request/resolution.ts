import type { FastifyReply, FastifyRequest } from 'fastify'
import type { ScopeNode } from '../config/scope-tree.js'
import { startSessionScope } from '../config/session-scope.js'
import {
  AllowResultError,
  ForbiddenError,
  InvalidResultError,
  NotFoundError,
  NotResolvedError,
  UnauthorizedError,
} from '../errors.js'
import { readId } from '../read-id.js'
import type { RoutePlan } from '../routes/route-plan.js'
import { assign } from './assign-keys.js'
import { logIds } from './log-ids.js'

const MAX_PARAM_LENGTH = 255

/** One request's way through its route's plan. */
export class Resolution {
  readonly #plan: RoutePlan
  readonly #request: FastifyRequest
  readonly #reply: FastifyReply
  /** The scopes found so far, in the order of the plan's steps. One resolved alone leaves gaps. */
  readonly #scopes: (object | undefined)[] = []
  /** Whether the next step is to be resolved without its ancestors. */
  #isAlone = false
  /** The step at which the caller of a route that requires nothing had no scope. */
  #lacking: ScopeNode | undefined

  constructor(plan: RoutePlan, request: FastifyRequest, reply: FastifyReply) {
    this.#plan = plan
    this.#request = request
    this.#reply = reply
  }

  /** Runs the remaining steps, then the guard. It makes a promise only if one of those does. */
  run(): PromiseLike<unknown> | undefined {
    const { steps, guard } = this.#plan
    while (!this.#lacking) {
      const node = steps[this.#scopes.length]
      if (!node) break
      const result = this.#resolve(node)
      if (isThenable(result)) {
        return Promise.resolve(result).then((value) => {
          this.#accept(node, value)
          return this.run()
        })
      }
      this.#accept(node, result)
    }
    if (!guard) return undefined
    const verdict = guard(this.#scopes.at(-1), this.#request)
    return isThenable(verdict) ? Promise.resolve(verdict).then(enforce) : enforce(verdict)
  }

  logIds(): void {
    logIds(this.#reply, this.#plan.steps, this.#scopes)
  }

  require(node: ScopeNode): object {
    const scope = this.#scopeOf(node)
    if (scope) return scope
    if (this.#plan.steps.slice(0, this.#scopes.length).includes(node)) throw refusal(node)
    const lacking = this.#lacking
    if (!lacking || !this.#plan.steps.includes(node)) throw new NotResolvedError(node.name)
    if (node !== lacking || !node.isSession) throw refusal(lacking)

    const started = startSessionScope(this.#request, node.name)
    this.#scopes.push(started)
    if (node === this.#plan.steps.at(-1)) assign(this.#request, node.assignKey, started)
    this.logIds()
    return started
  }

  #scopeOf(node: ScopeNode): object | undefined {
    const index = this.#plan.steps.indexOf(node)
    return index === -1 ? undefined : this.#scopes[index]
  }

  #param(name: string): string | undefined {
    return (this.#request.params as Record<string, string | undefined>)[name]
  }

  #resolve({ prefix, parent, resolve, resolveAlone }: ScopeNode): unknown {
    if (this.#isAlone) return resolveAlone?.(this.#request)
    if (prefix?.param) {
      // Params are not validated yet, and Postgres answers a NUL byte with an error.
      const value = this.#param(prefix.param)
      if (!value || value.length > MAX_PARAM_LENGTH || value.includes('\0')) {
        throw new NotFoundError()
      }
    }
    return resolve(this.#request, parent && this.#scopeOf(parent))
  }

  #accept(node: ScopeNode, result: unknown): void {
    if (result === null || result === undefined || result === false) {
      this.#lack(node)
    } else if (readId(result, node.accessPath) === undefined) {
      throw new InvalidResultError(node.name, node.accessPath.join('.'))
    } else {
      if (this.#isAlone && !this.#isNamed(node, result)) throw new NotFoundError()
      this.#isAlone = false
      this.#scopes.push(result)
      assign(this.#request, node.assignKey, result)
    }
  }

  /** Whether the route's params are those of the scope, in either case. */
  #isNamed({ lineage }: ScopeNode, scope: unknown): boolean {
    return lineage.every(({ param, routeAccessPath }) => {
      if (!param) return true
      const own = readId(scope, routeAccessPath)?.toString()
      return own !== undefined && own.toLowerCase() === this.#param(param)?.toLowerCase()
    })
  }

  #lack(node: ScopeNode): void {
    const { required, alone } = this.#plan
    if (!required) {
      this.#lacking = node
      // The route gets the default scope or null, never an ancestor in its place.
      for (const { assignKey } of this.#plan.steps.slice(this.#scopes.length)) {
        assign(this.#request, assignKey, null)
      }
    } else if (node.isSession) {
      this.#accept(node, startSessionScope(this.#request, node.name))
    } else if (alone && this.#scopes.length === 0) {
      this.#isAlone = true
      this.#scopes.length = alone.lineage.length - 1
    } else {
      throw this.#isAlone ? new UnauthorizedError() : refusal(node)
    }
  }
}

function refusal(node: ScopeNode): Error {
  return node.parent ? new NotFoundError() : new UnauthorizedError()
}

function enforce(verdict: unknown): undefined {
  if (verdict === true) return
  throw verdict === false ? new ForbiddenError() : new AllowResultError(typeof verdict)
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}
