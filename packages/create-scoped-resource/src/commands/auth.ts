import { UsageError } from '../errors.js'
import type { Command, Flag } from '../input/command.js'
import { Plan } from '../plan/plan.js'
import { generatorCommand } from '../project/generator-command.js'
import { isAccountScope } from '../project/is-account-scope.js'
import { loadProject } from '../project/load-project.js'
import type { ProjectScope } from '../project/project-scope.js'
import { checkScopeName } from '../wiring/check-scope-name.js'
import type { Work } from '../wiring/write-template.js'
import { type Account, accountOf, readAccountArguments } from './auth/account-names.js'
import { addAccountPages, hasAccountPages } from './auth/add-account-pages.js'
import { addAccounts } from './auth/add-accounts.js'
import { standingOf } from './auth/find-account.js'
import { hasOrganizationPages } from './organizations/add-organization-pages.js'
import { asItStands, leaveBeforeDeletion } from './organizations/add-teams.js'
import { extendScopeModule } from './organizations/extend-scope-module.js'

export const NO_HTML: Readonly<Record<string, Flag>> = {
  'no-html': { type: 'boolean', help: 'Write the JSON API alone, without pages' },
}

const PAGES = ['register', 'log-in', 'settings']

const ROUTES = [
  ['POST', 'register'],
  ['POST', 'log-in/link'],
  ['POST', 'log-in'],
  ['DELETE', 'log-out'],
  ['GET', 'me'],
  ['DELETE', 'me'],
  ['PUT', 'password'],
  ['PUT', 'email'],
  ['POST', 'email/confirm'],
  ['GET', 'tokens'],
  ['POST', 'tokens'],
  ['DELETE', 'tokens/:id'],
] as const

export const authCommand: Command = {
  name: 'auth',
  summary: 'Add accounts, log-in and their scope',
  example: 'auth',
  usage: 'auth [Accounts User users] [--no-html]',
  details:
    'The scope becomes the default, unless there is one. Run it again with other names, such as\n' +
    '`auth Backoffice Admin admins`, for accounts that have nothing to do with the first.',
  flags: NO_HTML,

  async plan({ args, flags, cwd }) {
    const given = readAccountArguments(args)
    const project = await loadProject(cwd)
    const plan = new Plan(project.root)
    const work = { project, plan }
    const account = accountOf(project.paths, given)
    const { names, files } = account
    const existing = findExisting(work, account)
    const standing = standingOf(work, account)
    const hasOrganizations = project.scopes.some(
      ({ name, module }) => name === 'organization' && module === files.scope,
    )
    const generate = generatorCommand(project.packageManager, project.packageJson)

    if (existing && !flags.force) {
      plan.notes.push(`${project.configFile} already defines '${names.scope}'.`)
    } else {
      await addAccounts(work, account, standing)
      if (hasOrganizations) await extendScopeModule(asItStands(work, account), account)
      if (names.scope !== 'user') {
        plan.notes.push(`Anyone can register. To close that, see 'registration' in ${files.auth}.`)
      }
    }

    if (!flags['no-html']) {
      if (!existing || flags.force || !hasAccountPages(work, account)) {
        await addAccountPages(work, account, standing)
      }
      plan.routes.push(...PAGES.map((page) => `GET    /${names.table}/${page}`))
      if (hasOrganizations && !hasOrganizationPages(work)) {
        plan.notes.push(`For the pages of organizations, run: ${generate} organizations`)
      }
    }

    if (hasOrganizations) leaveBeforeDeletion(work, account)

    plan.routes.push(
      ...ROUTES.map(([method, path]) => `${method.padEnd(6)} /api/${names.table}/${path}`),
    )
    const flag = standing.isDefault ? '' : ` --scope ${names.scope}`
    plan.next.push(`${generate} Notebook Note notes title${flag}`)
    return plan
  },
}

/** The scope from an earlier run with the same names. Any other in its way is refused. */
function findExisting(
  { project, plan }: Work,
  { names, files }: Account,
): ProjectScope | undefined {
  checkScopeName(names.scope, project)
  const existing = project.scopes.find(({ name }) => name === names.scope)
  if (existing?.module === files.scope && existing.schemaTable === names.table) {
    if (isAccountScope(plan, existing) || plan.read(files.scope) === undefined) return existing
  }
  const rival = existing ?? project.scopes.find(({ module }) => module === files.scope)
  if (!rival) return undefined
  const clash = existing
    ? `${project.configFile} already has another scope '${rival.name}'`
    : `${files.scope} belongs to the scope '${rival.name}'`
  throw new UsageError(
    `${clash}. Give another context and name, as in 'auth Backoffice Admin admins'.`,
  )
}
