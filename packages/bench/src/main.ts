import { cpus } from 'node:os'
import { describePostgres } from './postgres.js'

/** Each is loaded only if it runs. */
const SUITES: Record<string, () => Promise<{ run(): Promise<void> }>> = {
  queries: () => import('./queries/compare.js'),
  drivers: () => import('./queries/drivers.js'),
  fairness: () => import('./queries/fairness.js'),
  scale: () => import('./queries/scale.js'),
  rules: () => import('./queries/rules.js'),
  lists: () => import('./lists.js'),
  observe: () => import('./queries/observe.js'),
  route: () => import('./route/compare.js'),
  app: () => import('./app/compare.js'),
  streams: () => import('./streams/compare.js'),
  generator: () => import('./generator.js'),
  audit: () => import('./audit.js'),
  'owner-column': () => import('./owner-column.js'),
  export: () => import('./export.js'),
}

const asked = process.argv.slice(2)
const unknown = asked.filter((name) => !Object.hasOwn(SUITES, name))
if (unknown.length > 0) {
  console.error(
    `Unknown: ${unknown.join(', ')}. Usage: pnpm bench [${Object.keys(SUITES).join('] [')}]`,
  )
  process.exit(2)
}

const machine = `${cpus().length} cores of ${cpus()[0]?.model}`
console.log(`Node ${process.versions.node}, ${await describePostgres()}, ${machine}`)
for (const [name, load] of Object.entries(SUITES)) {
  if (asked.length === 0 || asked.includes(name)) await (await load()).run()
}
