import type { FastifyRequest } from 'fastify'
import { hostNameOf, matchHost, type RouteHost } from '../config/route-host.js'
import type { ScopeTree } from '../config/scope-tree.js'

/** Adds the host's param to those of the path. It is false for a request to another host. */
export function takeHostParam(request: FastifyRequest, { text }: RouteHost): boolean {
  const params = matchHost(text, hostNameOf(request.host))
  if (params) Object.assign(request.params as object, params)
  return params !== undefined
}

/** With its colon. It is empty for a default port. */
export function portOf({ host }: FastifyRequest): string {
  return /:(?!80$|443$)\d{1,5}$/.exec(host)?.[0] ?? ''
}

/** Makes the getter of `request.scopeDomain`. */
export function domainReader(tree: ScopeTree): (this: FastifyRequest) => string | undefined {
  // The widest comes first, so that all hosts beneath it agree.
  const domains = [...tree.nodes.values()]
    .flatMap(({ host }) => (host?.param ? host.text.replace(/^.*:\w+\./, '') : []))
    .sort((a, b) => a.length - b.length)
  return function () {
    if (domains.length === 0) return undefined
    const name = `.${hostNameOf(this.host)}`
    return domains.find((domain) => name.endsWith(`.${domain}`))
  }
}
