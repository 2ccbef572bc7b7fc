import { addImport } from '../../edit/add-import.js'
import { addObjectProperty } from '../../edit/add-object-property.js'
import { inTurn } from '../../edit/in-turn.js'
import { importPath } from '../../project/import-path.js'
import { literal } from '../../render/literal.js'
import { addTables } from '../../wiring/add-tables.js'
import { isMadeByNew } from '../../wiring/app-files.js'
import { withEarlierTemplates } from '../../wiring/earlier-templates.js'
import { addRedactedFile } from '../../wiring/redacted.js'
import { type Work, writeTemplate } from '../../wiring/write-template.js'
import type { Account } from '../auth/account-names.js'
import { organizationFiles } from './organization-files.js'

const LEAVE = 'await leaveOrganizations(scope, tx)'

/** Whether the app has organizations from before they had roles of its own, and keys. */
export function lacksTeams({ project, plan }: Work, account: Account): boolean {
  const { scope } = account.files
  return (
    project.scopes.some(({ name, module }) => name === 'organization' && module === scope) &&
    !plan.read(project.paths.tables)?.includes('organization_keys: OrganizationKeysTable')
  )
}

/** For code that must fit the app's organizations as they are. */
export function asItStands(work: Work, account: Account): Work {
  return lacksTeams(work, account) ? withEarlierTemplates(work) : work
}

/** The files of roles, keys and leaving, which `upgrade` gives to an older app as well. */
export async function addTeams(work: Work, account: Account, isUpgrade: boolean): Promise<void> {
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
  leaveBeforeDeletion(work, account)
  if (isUpgrade) resolveKeys(work, account)
}

function resolveKeys({ project: { configFile }, plan }: Work, { files }: Account): void {
  const imports = `import { resolveKeyScope } from ${literal(importPath(configFile, files.scope))}`
  const path = ['default', 'scopes', 'organization']
  plan.edit(
    configFile,
    inTurn(
      (source) => addImport(source, imports),
      (source) => addObjectProperty(source, path, 'resolveAlone', 'resolveKeyScope'),
    ),
    `${imports}\n\n// In 'organization':\nresolveAlone: resolveKeyScope,`,
  )
}

export function leaveBeforeDeletion({ project, plan }: Work, account: Account): void {
  const file = account.files.deletion
  const { data } = organizationFiles(project.paths, account)
  const source = plan.read(file)
  if (
    source === undefined ||
    source.includes('leaveOrganizations(') ||
    plan.read(data) === undefined
  )
    return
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
