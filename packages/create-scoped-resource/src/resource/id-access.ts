import type { ProjectScope } from '../project/project-scope.js'
import { literal, propertyKey } from '../render/literal.js'

/** The code that follows a scope to give its id. A module's `Scope` may leave any step optional. */
export function idAccessOf({ accessPath }: ProjectScope): string {
  const steps = accessPath.map((key) => (propertyKey(key) === key ? key : `[${literal(key)}]`))
  return steps.join('?.').replace(/^(?!\[)/, '.')
}
