import { posix } from 'node:path'
import { camelCase } from '../names/words.js'
import { addPackage } from './add-package.js'
import { addTables } from './add-tables.js'
import { appFiles, isMadeByNew } from './app-files.js'
import { RESOURCES } from './plumbing.js'
import { type Work, writeTemplate } from './write-template.js'

/** The plugins of @fastify-scopes/auth that an app has once, however many scopes use them. */
const PLUGINS = {
  sessions: {
    table: { name: 'sessions', type: 'SessionsTable', owner: 'private' },
    byHand: 'await app.register(sessions, { pool, secret, secure: true })',
  },
  'rate-limits': {
    table: { name: 'rate_limits', type: 'RateLimitsTable', owner: 'private' },
    byHand: 'await app.register(rateLimits, { kysely })',
  },
  mailer: {
    table: undefined,
    byHand: 'await app.register(mailer, { smtpUrl, from, baseUrl })',
  },
}

/** Keeps whatever part the app has. One that `new` did not make is told what to register. */
export async function addSharedPlugin(work: Work, name: keyof typeof PLUGINS): Promise<void> {
  const { project, plan } = work
  const { paths } = project
  const { table, byHand } = PLUGINS[name]
  for (const ours of ['@fastify-scopes/auth', RESOURCES]) addPackage(work, ours)

  if (table) {
    const types = posix.join(posix.dirname(paths.tables), `${name}.ts`)
    await addTables(work, {
      tables: [table],
      types,
      migration: { template: `plugins/${name}-migration.ts` },
      remedy: 'Rename that table, since @fastify-scopes/auth needs the name.',
    })
    if (!plan.read(types)?.includes(table.type)) {
      await writeTemplate(work, types, `plugins/${name}-table.ts`, {})
    }
  }

  const module = `@fastify-scopes/auth/${name}`
  const file = posix.join(paths.plugins, `${name}.ts`)
  if (plan.read(file)?.includes(module)) return
  if (isMadeByNew(work)) {
    const files = appFiles(paths)
    // The env.ts of an app that has not been upgraded does not read it.
    const hasTrustedOrigins = plan.read(files.env)?.includes('trustedOrigins')
    await writeTemplate(work, file, `plugins/${name}.ts`, { files, hasTrustedOrigins })
  } else {
    plan.manualEdits.push({
      path: 'the file that builds your app',
      byHand: `import ${camelCase(name)} from '${module}'\n\n// Once, before fastify-scopes:\n${byHand}`,
    })
  }
}
