import { posix } from 'node:path'
import type { Paths } from '../../project/paths.js'
import type { Account } from '../auth/account-names.js'

/** Organizations join the context of their users, whose `Scope` they extend. */
export function organizationFiles(paths: Paths, { names, files }: Account) {
  const folder = posix.dirname(files.scope)
  return {
    types: posix.join(folder, 'organization.ts'),
    organizations: posix.join(folder, 'organizations.ts'),
    roles: posix.join(folder, 'roles.ts'),
    keyTypes: posix.join(folder, 'organization-key.ts'),
    data: posix.join(folder, 'organization-data.ts'),
    mails: posix.join(folder, 'organization-mails.ts'),
    api: posix.join(folder, 'organizations-api.ts'),
    routes: posix.join(paths.routes, 'api/organizations.ts'),
    fixture: posix.join(paths.tests, 'support/organizations.ts'),
    scopeTest: posix.join(paths.tests, names.contextFolder, 'organization-scope.test.ts'),
    routesTest: posix.join(paths.tests, 'routes/api/organizations.test.ts'),
    teamsTest: posix.join(paths.tests, 'routes/api/organization-settings.test.ts'),
  }
}
