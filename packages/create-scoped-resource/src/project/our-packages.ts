import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { messageOf, UsageError } from '../errors.js'
import { packageRoot } from '../package-root.js'
import type { Plan } from '../plan/plan.js'

const GENERATOR = 'create-scoped-resource'
const REQUIRED = [
  'fastify-scopes',
  '@fastify-scopes/auth',
  '@fastify-scopes/kysely',
  '@fastify-scopes/live',
  '@fastify-scopes/local-db',
  '@fastify-scopes/organizations',
  '@fastify-scopes/pages',
  '@fastify-scopes/resources',
  '@fastify-scopes/testing',
]

const TARBALL = /^(create-scoped-resource|fastify-scopes(?:-[a-z]+)*)-\d+\.\d+\.\d+.*\.tgz$/

export const HOW_TO_PACK =
  'In a checkout of fastify-scopes, run `pnpm install && pnpm -r pack --pack-destination <folder>`'

/** Our packages all share one version. */
export function ourRange(): string {
  const { version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'))
  return `^${version}`
}

/** The range of each package of ours that an app starts with. */
export function publishedPackages(): Record<string, string> {
  return Object.fromEntries([...REQUIRED, GENERATOR].map((name) => [name, ourRange()]))
}

/** The specifier of a package's tarball, if the app holds one. */
export function vendoredRange(plan: Plan, name: string): string | undefined {
  const file = findTarballs(plan.list('vendor')).get(name)
  return file && `file:vendor/${file}`
}

/**
 * Copies every tarball of ours into the app, which then installs wherever it is moved, and returns
 * their specifiers.
 */
export function vendorPackages(plan: Plan, from: string): Record<string, string> {
  const tarballs = findTarballs(read(from, (path) => readdirSync(path)))
  const missing = REQUIRED.filter((name) => !tarballs.has(name))
  if (missing.length > 0) {
    throw new UsageError(`${from} holds no tarball of ${missing.join(', ')}. ${HOW_TO_PACK}.`)
  }
  const specifiers: Record<string, string> = {}
  for (const [name, file] of tarballs) {
    const bytes = read(join(from, file), (path) => readFileSync(path))
    plan.create(`vendor/${file}`, bytes)
    specifiers[name] = `file:vendor/${file}`
  }
  return specifiers
}

/** Of several versions, the highest. */
function findTarballs(files: string[]): Map<string, string> {
  files.sort(new Intl.Collator('en', { numeric: true }).compare)
  return new Map(
    files.flatMap((file) => {
      const name = TARBALL.exec(file)?.[1]?.replace(/^fastify-scopes-/, '@fastify-scopes/')
      return name ? [[name, file]] : []
    }),
  )
}

function read<Result>(path: string, reader: (path: string) => Result): Result {
  try {
    return reader(path)
  } catch (error) {
    throw new UsageError(`--from needs a folder of tarballs (${messageOf(error)}). ${HOW_TO_PACK}.`)
  }
}
