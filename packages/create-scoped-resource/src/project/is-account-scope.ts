import type { Plan } from '../plan/plan.js'
import type { ProjectScope } from './project-scope.js'

/** Whether `auth` wrote this scope. */
export function isAccountScope(plan: Plan, { module, parent }: ProjectScope): boolean {
  return !parent && module !== undefined && !!plan.read(module)?.includes('@fastify-scopes/auth')
}
