import { UsageError } from '../errors.js'
import { kebabCase } from '../names/words.js'
import { isAccountScope } from '../project/is-account-scope.js'
import { declaredTables } from '../wiring/declared-tables.js'
import type { Work } from '../wiring/write-template.js'
import type { Resource } from './resource.js'

const APP_PATHS: Readonly<Record<string, string>> = {
  '/api': 'the JSON API',
  '/assets': 'the stylesheet and scripts',
  '/docs': 'the API documentation',
  '/health': 'the health check',
}

/** The route files and folders of views that other commands write. */
const APP_FILES = ['health', 'home', 'htmx', 'partials']

/** What organizations have under their prefix once they have keys. */
const TEAM_PATHS = ['keys', 'settings', 'export']

/** Refuses JSON routes that would stand where others do, or hide them. */
export function checkApiPath(resource: Resource, work: Work): void {
  const path = pathOf(resource)
  const owner = takenPaths(work).get(path.toLowerCase())
  if (!owner) return
  throw new UsageError(
    `The routes cannot be at /api${path}, which is for ${owner}. ${remedyFor(resource)}`,
  )
}

/** The same for pages, which also share their folders with those of other commands. */
export function checkPagePath(resource: Resource, work: Work): void {
  const [path, remedy] = [pathOf(resource), remedyFor(resource)]
  const owner = APP_PATHS[path.toLowerCase()] ?? takenPaths(work).get(path.toLowerCase())
  if (owner) {
    throw new UsageError(`The pages cannot be at ${path}, which is for ${owner}. ${remedy}`)
  }
  const { pluralFile } = resource.names
  if (takenFiles(work).includes(pluralFile)) {
    throw new UsageError(`The name '${pluralFile}' is kept for other pages' files. ${remedy}`)
  }
}

function pathOf({ names, scope }: Resource): string {
  return `${scope?.fullPrefix ?? ''}/${names.plural}`
}

function remedyFor({ names }: Resource): string {
  return `Give another plural, and --table ${names.table} to keep the table's name.`
}

/** These are taken both among the pages and under /api. */
function takenPaths({ project, plan }: Work): Map<string, string> {
  const taken = new Map<string, string>()
  const take = (path: string, owner: string) => taken.set(path.toLowerCase(), owner)
  for (const scope of project.scopes) {
    const { name, fullPrefix, routeParam, schemaTable } = scope
    if (routeParam) take(fullPrefix.slice(0, fullPrefix.lastIndexOf('/:')), `the scope '${name}'`)
    if (isAccountScope(plan, scope)) take(`/${schemaTable}`, `the accounts of '${name}'`)
  }
  const organization = organizationScope({ project, plan })?.fullPrefix
  if (organization === undefined) return taken
  const own = ['invitations', 'members', ...(hasKeys({ project, plan }) ? TEAM_PATHS : [])]
  for (const path of ['/invitations', ...own.map((name) => `${organization}/${name}`)]) {
    take(path, 'organizations')
  }
  return taken
}

function takenFiles(work: Work): string[] {
  const accounts = work.project.scopes.filter((scope) => isAccountScope(work.plan, scope))
  return [
    ...APP_FILES,
    ...accounts.map(({ schemaTable }) => kebabCase(schemaTable ?? '')),
    ...(organizationScope(work) ? ['organizations', 'memberships', 'invitations'] : []),
    ...(hasKeys(work) ? ['organization-keys', 'organization-settings'] : []),
  ]
}

function hasKeys({ project, plan }: Work): boolean {
  return declaredTables(plan, project.paths).has('organization_keys')
}

function organizationScope({ project, plan }: Work) {
  return project.scopes.find(
    ({ name, parent }) => name === 'organization' && parent && isAccountScope(plan, parent),
  )
}
