import type { Plan } from '../plan/plan.js'
import { literal } from '../render/literal.js'
import type { Files } from './files.js'

/** The code that gives the address of a path, which is code too, in the scope at hand. */
export interface Addresses {
  /** `app` is how the code reaches the Fastify instance. */
  page(path: string, app?: string): string
  /** The statements with which a JSON route answers 201. */
  created(path: string): string
  /** For a test, which has no request. */
  api(path: string): string
}

export function addressesIn(scope = ''): Addresses {
  const call = (on: string, ...rest: string[]): string =>
    `${on}.scopePath(${[literal(scope), 'scope', ...rest].join(', ')})`
  const prefix = "{ prefix: '/api' }"
  return {
    page: (path) => call('request', path),
    created: (path) =>
      `const path = ${call('request', path, prefix)}\nreply.code(201).header('location', path)`,
    api: (path) => call('app', path, prefix),
  }
}

/**
 * Those that a resource's routes have. Earlier releases wrote ones that suit no `routeHost`, and a
 * change merges only with the code that is there.
 */
export function addressesOf(plan: Plan, files: Files, scope = ''): Addresses {
  const source = `${plan.read(files.routes)}${plan.read(files.pages)}`
  if (source.includes('request.scopePath(') || !source.includes('.scopePath(')) {
    return addressesIn(scope)
  }
  const page = (path: string, app = 'app'): string =>
    `${app}.scopePath(${literal(scope)}, scope, ${path})`
  return {
    page,
    created: (path) =>
      `const path = ${page(path)}\nreply.code(201).header('location', \`/api\${path}\`)`,
    api: (path) => `\`/api\${${page(path)}}\``,
  }
}
