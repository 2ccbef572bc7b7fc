import { addImport } from '../../edit/add-import.js'
import { inTurn } from '../../edit/in-turn.js'
import { importPath } from '../../project/import-path.js'
import { literal } from '../../render/literal.js'
import { addTables } from '../../wiring/add-tables.js'
import { isMadeByNew } from '../../wiring/app-files.js'
import { addRedactedFile } from '../../wiring/redacted.js'
import { type Work, writeTemplate } from '../../wiring/write-template.js'
import type { Account } from '../auth/account-names.js'
import { organizationFiles } from './organization-files.js'

const LEAVE = 'await leaveOrganizations(scope, tx)'

/** The files of roles, keys and leaving, which `upgrade` gives to an older app as well. */
export async function addTeams(work: Work, account: Account, isUpgrade = false): Promise<void> {
  const { project } = work
  const own = organizationFiles(project.paths, account)
  const redacted = await addRedactedFile(work)
  const data = { ...account, own, redacted, tables: project.paths.tables, isUpgrade }
  const write = (file: string, template: string): Promise<void> =>
    writeTemplate(work, file, `organizations/${template}`, data)

  await addTables(work, {
    tables: [{ name: 'organization_keys', type: 'OrganizationKeysTable', owner: 'organization' }],
    types: own.keyTypes,
    migration: { template: 'organizations/keys-migration.ts', data },
    remedy: 'Rename that table, since @fastify-scopes/organizations needs the name.',
  })
  await write(own.keyTypes, 'key-types.ts')
  await write(own.roles, 'roles.ts')
  await write(own.data, 'data.ts')
  if (isMadeByNew(work)) await write(own.teamsTest, 'teams.test.ts')
  leaveBeforeDeletion(work, account.files.deletion, own.data)
}

function leaveBeforeDeletion({ plan }: Work, file: string, data: string): void {
  const source = plan.read(file)
  if (source === undefined || source.includes('leaveOrganizations(')) return
  const imports = `import { leaveOrganizations } from ${literal(importPath(file, data))}`
  const erase = /^([ \t]*)await eraseScope\(tx, .*?(;?)$/m
  plan.edit(
    file,
    inTurn(
      (text) => (erase.test(text) ? text.replace(erase, `$1${LEAVE}$2\n$&`) : undefined),
      (text) => addImport(text, imports),
    ),
    `${imports}\n\n// Before the user's rows are erased:\n${LEAVE}`,
  )
}
