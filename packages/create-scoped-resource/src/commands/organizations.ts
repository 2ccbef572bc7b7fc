import { posix } from 'node:path'
import { NoAccountsError, UsageError } from '../errors.js'
import type { Command } from '../input/command.js'
import { Plan } from '../plan/plan.js'
import { generatorCommand } from '../project/generator-command.js'
import { loadProject } from '../project/load-project.js'
import type { Work } from '../wiring/write-template.js'
import type { Account } from './auth/account-names.js'
import { hasAccountPages } from './auth/add-account-pages.js'
import { findAccount } from './auth/find-account.js'
import { NO_HTML } from './auth.js'
import {
  addOrganizationPages,
  hasOrganizationPages,
  MEMBER_PAGES,
  SETTINGS_PAGES,
} from './organizations/add-organization-pages.js'
import { addOrganizations } from './organizations/add-organizations.js'
import { asItStands, lacksTeams } from './organizations/add-teams.js'

const PAGES = [
  '/orgs',
  '/orgs/new',
  '/orgs/:org',
  '/orgs/:org/members',
  '/orgs/:org/keys',
  '/orgs/:org/settings',
  '/invitations/:token',
]

const ROUTES = [
  'GET    /api/orgs',
  'POST   /api/orgs',
  'GET    /api/orgs/:org',
  'PATCH  /api/orgs/:org',
  'DELETE /api/orgs/:org',
  'GET    /api/orgs/:org/export',
  'GET    /api/orgs/:org/members',
  'PATCH  /api/orgs/:org/members/:userId',
  'DELETE /api/orgs/:org/members/:userId',
  'GET    /api/orgs/:org/invitations',
  'POST   /api/orgs/:org/invitations',
  'DELETE /api/orgs/:org/invitations/:id',
  'GET    /api/orgs/:org/keys',
  'POST   /api/orgs/:org/keys',
  'DELETE /api/orgs/:org/keys/:id',
  'POST   /api/invitations/accept',
]

export const organizationsCommand: Command = {
  name: 'organizations',
  summary: 'Add organizations, members, roles, keys and their scope',
  example: 'organizations',
  usage: 'organizations [--no-html]',
  details: 'It builds on the `user` scope, so run `auth` first.',
  flags: NO_HTML,

  async plan({ args, flags, cwd }) {
    if (args.length > 0) throw new UsageError('organizations takes no names. Leave them out.')
    const project = await loadProject(cwd)
    const plan = new Plan(project.root)
    const work = { project, plan }
    const generate = generatorCommand(project.packageManager, project.packageJson)
    const account = findUsers(work, generate)

    const existing = project.scopes.find(({ name }) => name === 'organization')
    const rival =
      existing ?? project.scopes.find(({ fullPrefix }) => /^\/orgs\/:/i.test(fullPrefix))
    if (rival && (rival !== existing || rival.module !== account.files.scope)) {
      throw new UsageError(
        `The scope '${rival.name}' in ${project.configFile} has the name or the prefix that ` +
          'organizations need. Rename or remove it.',
      )
    }
    if (existing && !flags.force) {
      plan.notes.push(`${project.configFile} already defines 'organization'.`)
    } else {
      if (!existing) checkPrefixIsFree(work)
      await addOrganizations(work, account)
    }

    if (!flags['no-html'] && !hasAccountPages(work, account)) {
      plan.notes.push(
        "No pages were written, since 'user' has none. For them, run `auth` and then this again.",
      )
    } else if (!flags['no-html']) {
      if (!existing || flags.force || !hasOrganizationPages(work)) {
        const pages = lacksTeams(work, account) ? [MEMBER_PAGES] : [MEMBER_PAGES, SETTINGS_PAGES]
        await addOrganizationPages(asItStands(work, account), account, pages)
      }
      plan.routes.push(...PAGES.map((page) => `GET    ${page}`))
    }

    plan.routes.push(...ROUTES)
    plan.next.push(`${generate} Blog Post posts title --scope organization`)
    return plan
  },
}

function findUsers(work: Work, generate: string): Account {
  const scope = work.project.scopes.find(({ name }) => name === 'user')
  const account = findAccount(work, scope)
  if (account) return account
  throw new NoAccountsError(
    scope
      ? "This app's is its own, so set up @fastify-scopes/organizations by hand."
      : `Run this first: ${generate} auth`,
  )
}

function checkPrefixIsFree({ project, plan }: Work): void {
  const taken = ['api/orgs.ts', 'orgs.ts']
    .map((name) => posix.join(project.paths.routes, name))
    .find((file) => /['"]\/orgs['"/]/.test(plan.read(file) ?? ''))
  if (!taken) return
  throw new UsageError(`${taken} has routes at /orgs, which organizations need. Move them first.`)
}
