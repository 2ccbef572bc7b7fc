import { posix } from 'node:path'
import { kebabCase } from '../../names/words.js'
import type { Paths } from '../../project/paths.js'
import { addPages, pageFiles } from '../../wiring/add-pages.js'
import { isMadeByNew } from '../../wiring/app-files.js'
import { type Work, writeTemplate } from '../../wiring/write-template.js'
import type { Account } from './account-names.js'
import type { Standing } from './add-accounts.js'

const ROUTES = ['register', 'log-in', 'settings', 'delete']
const VIEWS = [...ROUTES, 'link-sent', 'confirm-log-in', 'confirm-email']

export function hasAccountPages({ project, plan }: Work, account: Account): boolean {
  return plan.read(routesFile(project.paths, account, 'log-in')) !== undefined
}

export async function addAccountPages(
  work: Work,
  account: Account,
  standing: Standing,
): Promise<void> {
  const { paths } = work.project
  const { table, human } = account.names
  const shared = pageFiles(paths)
  const viewFolder = kebabCase(table)
  // Only the app's main kind of account goes without its name.
  const badge = standing.assignKey && human.charAt(0).toUpperCase() + human.slice(1)
  const titles = badge
    ? {
        register: `Create your ${human} account`,
        logIn: `${badge} log-in`,
        settings: `${badge} settings`,
        delete: `Delete your ${human} account`,
      }
    : {
        register: 'Create your account',
        logIn: 'Log in',
        settings: 'Settings',
        delete: 'Delete your account',
      }
  const data = { ...account, shared, viewFolder, badge, titles, path: `/${table}` }
  const write = (file: string, template: string): Promise<void> =>
    writeTemplate(work, file, `auth/pages/${template}`, data)

  await addPages(work)
  // Accounts that an earlier release wrote lack it.
  if (work.plan.read(account.files.deletion) === undefined)
    await writeTemplate(work, account.files.deletion, 'auth/deletion.ts', data)
  for (const name of ROUTES) await write(routesFile(paths, account, name), `${name}.ts`)
  for (const name of VIEWS)
    await write(`${shared.views}/${viewFolder}/${name}.eta`, `views/${name}.eta`)
  if (isMadeByNew(work))
    await write(posix.join(paths.tests, `routes/${viewFolder}.test.ts`), 'pages.test.ts')
}

function routesFile(paths: Paths, { names }: Account, name: string): string {
  return posix.join(paths.routes, `${kebabCase(names.table)}-${name}.ts`)
}
