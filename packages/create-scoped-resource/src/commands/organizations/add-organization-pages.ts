import { posix } from 'node:path'
import { addPages, pageFiles } from '../../wiring/add-pages.js'
import { isMadeByNew } from '../../wiring/app-files.js'
import { type Work, writeTemplate } from '../../wiring/write-template.js'
import type { Account } from '../auth/account-names.js'
import { organizationFiles } from './organization-files.js'

export interface Pages {
  /** Named after the tables, which no resource can share. */
  readonly routes: readonly string[]
  readonly views: readonly string[]
  readonly test: readonly [name: string, template: string]
}

export const MEMBER_PAGES: Pages = {
  routes: ['organizations', 'memberships', 'invitations'],
  views: ['index', 'new', 'show', 'members', 'invitation', 'pager'],
  test: ['organizations', 'pages'],
}

export const SETTINGS_PAGES: Pages = {
  routes: ['organization-keys', 'organization-settings'],
  views: ['keys', 'settings', 'delete'],
  test: ['organization-settings', 'settings'],
}

export function hasOrganizationPages({ project, plan }: Work): boolean {
  return plan.read(posix.join(project.paths.routes, 'memberships.ts')) !== undefined
}

export async function addOrganizationPages(
  work: Work,
  account: Account,
  groups: readonly Pages[],
): Promise<void> {
  const { paths } = work.project
  const shared = pageFiles(paths)
  const data = { ...account, shared, own: organizationFiles(paths, account) }
  const write = (file: string, template: string): Promise<void> =>
    writeTemplate(work, file, `organizations/pages/${template}`, data)

  await addPages(work)
  for (const { routes, views, test } of groups) {
    for (const name of routes) await write(posix.join(paths.routes, `${name}.ts`), `${name}.ts`)
    for (const name of views)
      await write(`${shared.views}/organizations/${name}.eta`, `views/${name}.eta`)
    if (isMadeByNew(work))
      await write(posix.join(paths.tests, `routes/${test[0]}.test.ts`), `${test[1]}.test.ts`)
  }
}
