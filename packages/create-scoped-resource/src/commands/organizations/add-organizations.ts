import { importPath } from '../../project/import-path.js'
import { literal } from '../../render/literal.js'
import { addContextExports } from '../../wiring/add-context-exports.js'
import { addLive } from '../../wiring/add-live.js'
import { addPackage } from '../../wiring/add-package.js'
import { addTables } from '../../wiring/add-tables.js'
import { isMadeByNew } from '../../wiring/app-files.js'
import { declaredTables } from '../../wiring/declared-tables.js'
import { defineScope, fileOption, objectCode } from '../../wiring/define-scope.js'
import { RESOURCES } from '../../wiring/plumbing.js'
import {
  membersRule,
  ORGANIZATIONS_RULE,
  ruleImport,
  setRule,
  usersRule,
} from '../../wiring/rules.js'
import { type Work, writeTemplate } from '../../wiring/write-template.js'
import type { Account } from '../auth/account-names.js'
import { addTeams, lacksTeams } from './add-teams.js'
import { extendScopeModule } from './extend-scope-module.js'
import { organizationFiles } from './organization-files.js'

export async function addOrganizations(work: Work, account: Account): Promise<void> {
  const { project, plan } = work
  const { files } = account
  const own = organizationFiles(project.paths, account)
  const data = { ...account, own }

  for (const ours of ['@fastify-scopes/organizations', RESOURCES]) addPackage(work, ours)
  await addLive(work)
  // Members come to see each other, unless the app has its own idea of who sees a user.
  const { table, scope } = account.names
  const [before, after] = [usersRule(scope), membersRule(scope)]
  const declared = plan.read(project.paths.tables) ?? ''
  const isFirstRun = !declaredTables(plan, project.paths).has('memberships')
  const users = isFirstRun && setRule(table, before)(declared) === declared && { before, after }
  await addTables(work, {
    tables: [
      {
        name: 'organizations',
        type: 'OrganizationsTable',
        owner: 'private',
        rule: ORGANIZATIONS_RULE,
      },
      { name: 'memberships', type: 'MembershipsTable', owner: 'organization' },
      { name: 'invitations', type: 'InvitationsTable', owner: 'organization' },
    ],
    types: own.types,
    migration: {
      template: 'organizations/migration.ts',
      data: { ...data, users, rule: ORGANIZATIONS_RULE },
    },
    remedy: 'Rename that table, since @fastify-scopes/organizations needs the name.',
  })
  if (users) {
    const byHand = `${ruleImport(after)}\n\n// In 'tables':\n${table}: ${after},`
    plan.edit(project.paths.tables, setRule(table, after, { replace: true }), byHand)
  }
  const isUpgrade = lacksTeams(work, account)
  await writeOrganizations(work, account, isUpgrade)
  await addTeams(work, account, isUpgrade)
  addContextExports(plan, files.index, [own.organizations])

  const testOptions: string[] = []
  if (isMadeByNew(work)) {
    testOptions.push(
      fileOption('testDataFixture', own.fixture),
      "testLoginHelper: 'registerAndLogInUserWithOrg'",
    )
  } else {
    plan.notes.push(
      `Register the default export of ${own.routes} with { prefix: '/api' }, after fastify-scopes.`,
    )
  }

  const module = literal(importPath(project.configFile, files.scope))
  defineScope(project, plan, {
    name: 'organization',
    imports: `import { resolveKeyScope, resolveOrganizationScope } from ${module}`,
    code: objectCode([
      "parent: 'user'",
      fileOption('module', files.scope),
      "accessPath: ['organization', 'id']",
      "routePrefix: '/orgs/:org'",
      "routeAccessPath: ['organization', 'slug']",
      "schemaKey: 'org_id'",
      "schemaType: 'uuid'",
      "schemaTable: 'organizations'",
      ...testOptions,
      'resolve: resolveOrganizationScope',
      'resolveAlone: resolveKeyScope',
    ]),
  })
}

export async function writeOrganizations(
  work: Work,
  account: Account,
  isUpgrade: boolean,
): Promise<void> {
  const own = organizationFiles(work.project.paths, account)
  const write = (file: string, template: string): Promise<void> =>
    writeTemplate(work, file, `organizations/${template}`, { ...account, own, isUpgrade })

  await write(own.types, 'types.ts')
  await write(own.organizations, 'organizations.ts')
  await write(own.mails, 'mails.ts')
  await write(own.api, 'api.ts')
  await write(own.routes, 'routes.ts')
  await extendScopeModule(work, account)
  if (!isMadeByNew(work)) return
  await write(own.fixture, 'fixture.ts')
  await write(own.scopeTest, 'scope.test.ts')
  await write(own.routesTest, 'routes.test.ts')
}
