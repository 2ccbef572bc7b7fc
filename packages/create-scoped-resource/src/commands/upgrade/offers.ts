import { posix } from 'node:path'
import { addPermissions } from '../../change/add-permissions.js'
import { kebabCase } from '../../names/words.js'
import { relativesOf } from '../../resource/relatives.js'
import { addContextExports } from '../../wiring/add-context-exports.js'
import { pageFiles } from '../../wiring/add-pages.js'
import { appFiles, isMadeByNew } from '../../wiring/app-files.js'
import { declaredTables } from '../../wiring/declared-tables.js'
import { nextScripts } from '../../wiring/next-scripts.js'
import { type Work, writeTemplate } from '../../wiring/write-template.js'
import type { Account } from '../auth/account-names.js'
import { addAccountPages, hasAccountPages } from '../auth/add-account-pages.js'
import { addAccounts } from '../auth/add-accounts.js'
import { findAccount, standingOf } from '../auth/find-account.js'
import {
  addOrganizationPages,
  hasOrganizationPages,
  MEMBER_PAGES,
  SETTINGS_PAGES,
} from '../organizations/add-organization-pages.js'
import { writeOrganizations } from '../organizations/add-organizations.js'
import { addTeams, lacksTeams } from '../organizations/add-teams.js'
import { makeOffer, type Offer } from './offer.js'

/** A route at a path that the new ones take, such as one that the app wrote to rename an organization. */
function takesTeamPath(source: string): boolean {
  const isScoped = /scoped\(['"]organization['"]/.test(source)
  const prefix = isScoped ? '(/orgs/:org)?' : '/orgs/:org'
  return (
    hasRoute(source, 'get|post|delete', `${prefix}/(keys|export|settings)(/.*)?`) ||
    hasRoute(source, 'patch|delete', `${prefix}/?`)
  )
}

function hasRoute(source: string, methods: string, path: string): boolean {
  return new RegExp(
    `\\b(app|org|fastify)\\.(${methods})\\b[^'"]*?\\(\\s*['"](/api)?${path}['"]`,
  ).test(source)
}

/** Gives an app what newer ones have, as far as its edits allow. */
export async function makeOffers(work: Work, force: boolean): Promise<void> {
  const { project, plan } = work
  if (isMadeByNew(work) && !plan.read(appFiles(project.paths).env)?.includes('trustedOrigins')) {
    await makeOffer(work, origins, force)
  }
  if (isMadeByNew(work) && !plan.read(appFiles(project.paths).connection)?.includes('fairness')) {
    await makeOffer(work, fairness, force)
  }
  for (const scope of project.scopes) {
    const account = findAccount(work, scope)
    if (!account) continue
    const { files } = account
    const isCurrent = plan.read(files.routes)?.includes('deleteAccount')
    if (!isCurrent && !(await makeOffer(work, deletion(work, account), force))) continue
    if (!isCurrent) addContextExports(plan, files.index, [files.deletion])
    if (lacksTeams(work, account)) await offerTeams(work, account, force)
  }
}

const origins: Offer = {
  name: 'TRUSTED_ORIGINS',
  async write(work) {
    const { paths } = work.project
    const files = appFiles(paths)
    await writeTemplate(work, files.env, 'app/src/env.ts', {})
    await writeTemplate(
      work,
      posix.join(paths.plugins, 'errors.ts'),
      'app/src/plugins/errors.ts',
      {},
    )
    await writeTemplate(work, files.testClient, 'app/test/support/client.ts', {})
    await writeTemplate(work, posix.join(paths.plugins, 'sessions.ts'), 'plugins/sessions.ts', {
      files,
      hasTrustedOrigins: true,
    })
  },
}

const fairness: Offer = {
  name: 'fairness between tenants, with limits on statements, locks and idle transactions',
  async write(work) {
    const { connection } = appFiles(work.project.paths)
    await writeTemplate(work, connection, 'app/src/db/connection.ts', {})
    await writeTemplate(work, posix.join(connection, '../outage.ts'), 'app/src/db/outage.ts', {})
  },
}

function deletion({ project: { paths } }: Work, account: Account): Offer {
  const folder = kebabCase(account.names.table)
  return {
    name: `deleting an account of ${account.names.table}`,
    isRival: (source) => hasRoute(source, 'delete', `/${account.names.table}/me`),
    added: [
      account.files.deletion,
      posix.join(paths.routes, `${folder}-delete.ts`),
      `${pageFiles(paths).views}/${folder}/delete.eta`,
    ],
    async write(work) {
      const standing = standingOf(work, account)
      await addAccounts(work, account, standing)
      if (hasAccountPages(work, account)) await addAccountPages(work, account, standing)
    },
  }
}

async function offerTeams(work: Work, account: Account, force: boolean): Promise<void> {
  const { project, plan } = work
  const name = 'roles, keys, and renaming, exporting and deleting an organization'
  const hasPages = hasOrganizationPages(work)
  async function write(work: Work): Promise<void> {
    // It throws here, before anything has changed, if the app has a table of that name.
    await addTeams({ ...work, plan: work.plan.fork() }, account, true)
    await writeTemplate(work, account.files.scope, 'auth/scope.ts', account)
    await writeOrganizations(work, account, true)
    if (hasPages) await addOrganizationPages(work, account, [MEMBER_PAGES])
  }
  if (!(await makeOffer(work, { name, write, isRival: takesTeamPath }, force))) return
  await addTeams(work, account, true)
  if (hasPages) await addOrganizationPages(work, account, [SETTINGS_PAGES])

  const unchecked = [
    ...(await addPermissions(work)),
    ...tablesByHand(work).map((table) => `the code of ${table}`),
  ]
  plan.notes.push(
    "A request under an organization may now come with a key, so its scope's `user` may be undefined.\n" +
      'Your roles can do what they could. Before you add a narrower one to roles.ts, check a permission in ' +
      `${[...unchecked, 'the routes that you wrote yourself'].join(', ')}.\n` +
      'Owners can now export every column that redacted.ts does not list. Add any secret of yours to it.',
  )
  plan.next.push(...nextScripts(project, ['db:migrate']))
}

/** The tables that may be an organization's, and that no resource is known for. */
function tablesByHand(work: Work): string[] {
  const known = relativesOf(work).map(({ recipe }) => recipe.table)
  const others = [
    'private',
    'shared',
    ...work.project.scopes.map(({ name }) => name).filter((name) => name !== 'organization'),
  ]
  const ours = [
    'organizations',
    'memberships',
    'invitations',
    'organization_keys',
    ...work.project.scopes.map(({ schemaTable }) => schemaTable),
  ]
  return [...declaredTables(work.plan, work.project.paths)]
    .filter(
      ([table, owner]) => ![...known, ...ours].includes(table) && !others.includes(owner as string),
    )
    .map(([table]) => table)
}
