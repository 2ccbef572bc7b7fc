import { posix } from 'node:path'
import { pascalCase } from '../../names/words.js'
import { isAccountScope } from '../../project/is-account-scope.js'
import type { ProjectScope } from '../../project/project-scope.js'
import type { Work } from '../../wiring/write-template.js'
import { type Account, accountOf } from './account-names.js'
import type { Standing } from './add-accounts.js'

/** The names and files of a scope that `auth` wrote, if they are still where it put them. */
export function findAccount(
  { project, plan }: Work,
  scope: ProjectScope | undefined,
): Account | undefined {
  if (!scope?.module || !scope.schemaTable || !isAccountScope(plan, scope)) return undefined
  const account = accountOf(project.paths, {
    context: pascalCase(posix.basename(posix.dirname(scope.module))),
    singular: pascalCase(scope.name),
    plural: scope.schemaTable,
  })
  return account.files.scope === scope.module ? account : undefined
}

export function standingOf({ project, plan }: Work, { names }: Account): Standing {
  const existing = project.scopes.find(({ name }) => name === names.scope)
  if (existing) {
    const { assignKey } = existing
    return {
      isDefault: existing.default,
      assignKey: assignKey === 'currentScope' ? undefined : assignKey,
    }
  }
  const isFirst = !project.scopes.some((scope) => isAccountScope(plan, scope))
  return {
    isDefault: !project.scopes.some((scope) => scope.default),
    assignKey: isFirst ? undefined : `current${names.singular}`,
  }
}
