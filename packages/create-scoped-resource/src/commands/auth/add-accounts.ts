import { importPath } from '../../project/import-path.js'
import { literal } from '../../render/literal.js'
import { addContextExports } from '../../wiring/add-context-exports.js'
import { addLive } from '../../wiring/add-live.js'
import { addTables } from '../../wiring/add-tables.js'
import { isMadeByNew } from '../../wiring/app-files.js'
import { defineScope, fileOption, objectCode } from '../../wiring/define-scope.js'
import { usersRule } from '../../wiring/rules.js'
import { addSharedPlugin } from '../../wiring/shared-plugins.js'
import { type Work, writeTemplate } from '../../wiring/write-template.js'
import type { Account } from './account-names.js'

/** Where a scope stands among the app's others. */
export interface Standing {
  readonly isDefault: boolean
  /** Undefined for `currentScope`. */
  readonly assignKey: string | undefined
}

export async function addAccounts(work: Work, account: Account, standing: Standing): Promise<void> {
  const { project, plan } = work
  const { names, files } = account
  const data = { ...account, assignKey: standing.assignKey }
  const write = (file: string, template: string): Promise<void> =>
    writeTemplate(work, file, `auth/${template}`, data)

  await addLive(work)
  await addSharedPlugin(work, 'sessions')
  await addSharedPlugin(work, 'rate-limits')
  await addSharedPlugin(work, 'mailer')
  const rule = usersRule(names.scope)
  await addTables(work, {
    tables: [
      { name: names.table, type: names.tableType, owner: 'private', rule },
      { name: names.tokensTable, type: names.tokensTableType, owner: 'private' },
    ],
    types: files.types,
    migration: { template: 'auth/migration.ts', data: { ...data, rule } },
    remedy: "Give another plural, as in 'auth Accounts User people'.",
  })
  await write(files.types, 'types.ts')
  await write(files.accounts, 'accounts.ts')
  await write(files.mails, 'mails.ts')
  await write(files.auth, 'auth.ts')
  await write(files.scope, 'scope.ts')
  await write(files.deletion, 'deletion.ts')
  await write(files.routes, 'routes.ts')
  addContextExports(plan, files.index, [files.scope, files.accounts, files.deletion])

  const testOptions: string[] = []
  if (isMadeByNew(work)) {
    if (!plan.read(files.testMail)?.includes('mailedToken'))
      await write(files.testMail, 'mailbox.ts')
    await write(files.fixture, 'fixture.ts')
    await write(files.scopeTest, 'scope.test.ts')
    await write(files.routesTest, 'routes.test.ts')
    testOptions.push(
      fileOption('testDataFixture', files.fixture),
      `testLoginHelper: 'registerAndLogIn${names.singular}'`,
    )
  } else {
    plan.notes.push(
      `${files.accounts} imports the unscoped \`kysely\` from ${files.connection}. Export it there.`,
      `Register the default export of ${files.routes} with { prefix: '/api' }, after fastify-scopes.`,
    )
  }

  const resolver = `resolve${names.singular}Scope`
  defineScope(project, plan, {
    name: names.scope,
    imports: `import { ${resolver} } from ${literal(importPath(project.configFile, files.scope))}`,
    code: objectCode([
      ...(standing.isDefault ? ['default: true'] : []),
      ...(standing.assignKey ? [`assignKey: '${standing.assignKey}'`] : []),
      fileOption('module', files.scope),
      `accessPath: ['${names.scope}', 'id']`,
      `schemaKey: '${names.schemaKey}'`,
      "schemaType: 'uuid'",
      `schemaTable: '${names.table}'`,
      ...testOptions,
      `resolve: ${resolver}`,
    ]),
  })
}
