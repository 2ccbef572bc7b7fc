import { posix } from 'node:path'
import { UsageError } from '../errors.js'
import type { Command } from '../input/command.js'
import { Plan } from '../plan/plan.js'
import { loadProject } from '../project/load-project.js'
import { addImportedPackages } from '../wiring/add-package.js'
import { pageFiles, pluginData } from '../wiring/add-pages.js'
import { isMadeByNew } from '../wiring/app-files.js'
import { nextScripts } from '../wiring/next-scripts.js'
import { PAGES } from '../wiring/plumbing.js'
import { renderFor, type Work } from '../wiring/write-template.js'
import { appData, appPath } from './new.js'
import { fingerprint } from './upgrade/fingerprint.js'
import { moveLib, PLUGIN } from './upgrade/move-lib.js'
import { makeOffers } from './upgrade/offers.js'
import { RELEASED } from './upgrade/released.js'

const RENEWED = [
  'src/app.ts',
  'src/db/migrate.ts',
  'src/plugins/openapi.ts',
  'test/support/tenant.ts',
]
const ISOLATION_TEST = 'test/isolation.test.ts'
const ADDED = ['AGENTS.md', 'Dockerfile', 'dockerignore', 'scripts/distribute.ts']
const DISTRIBUTE = '"db:distribute": "tsx scripts/distribute.ts",'

export const upgradeCommand: Command = {
  name: 'upgrade',
  summary: "Bring an app from an earlier release to today's layout",
  example: 'upgrade',
  usage: 'upgrade',
  details:
    'It replaces the plumbing that you have not edited, and lists the rest. It merges new features into\n' +
    'your files, unless one meets an edit. With --force, edited plumbing is replaced too, and such a\n' +
    'feature is added with a part left to you.',
  flags: {},

  async plan({ args, flags, cwd }) {
    if (args.length > 0) throw new UsageError('upgrade takes no arguments.')
    const project = await loadProject(cwd)
    const plan = new Plan(project.root)
    const work = { project, plan }
    const files = pageFiles(project.paths)
    const isEdited = (name: string, file: string): boolean =>
      !flags.force && fingerprint(plan.read(file) ?? '') !== RELEASED[name]
    const { moved, ...lib } = await moveLib(work, isEdited)
    const kept = new Map(lib.kept)

    /** The files change together or not at all. One without a template goes. */
    async function renew(
      data: object,
      ...entries: [name: string, file: string, template?: string][]
    ) {
      const changes = []
      for (const [name, file, template] of entries) {
        const [own, next] = [
          plan.read(file),
          template && (await renderFor(work, file, template, data)),
        ]
        const isCurrent =
          own === undefined || (next !== undefined && fingerprint(own) === fingerprint(next))
        if (!isCurrent) changes.push({ file, next, isEdited: isEdited(name, file) })
      }
      const edited = changes.find((it) => it.isEdited)
      for (const { file, next, isEdited } of changes) {
        if (edited) kept.set(file, isEdited ? 'edited' : `it works with ${edited.file}`)
        else if (next === undefined) plan.remove(file)
        else plan.edit(file, () => next, next)
      }
    }

    if (moved.includes(PLUGIN)) await replacePlugin(work)
    if (plan.read(files.plugin)?.includes(PAGES)) {
      const view = (name: string): [string, string, string] => [
        name,
        `${files.views}/${name}.eta`,
        `pages/views/${name}.eta`,
      ]
      await renew(pluginData(work), view('layout'), [
        'app.css',
        `${files.assets}/app.css`,
        'pages/assets/app.css',
      ])
      await renew(
        {},
        ['partials/live', `${files.views}/partials/live.eta`, 'resource/live/partial.eta'],
        ['live.js', `${files.assets}/live.js`],
        ['htmx.ts', posix.join(project.paths.routes, 'htmx.ts')],
      )
      // The plugin now serves these scripts, so a second registration would stop the boot.
      const scripts = posix.join(project.paths.routes, 'page-scripts.ts')
      const own = plan.read(scripts)
      if (own !== undefined) {
        const written = await renderFor(work, scripts, 'resource/live/scripts.ts', {})
        plan.remove(scripts, { losesEdits: fingerprint(own) !== fingerprint(written) })
      }
    }
    if (isMadeByNew(work)) {
      const data = appData(
        project.packageJson.name ?? 'app',
        project.packageManager,
        project.packageJson.devDependencies ?? {},
      )
      for (const file of RENEWED) await renew(data, [file, file, `app/${file}`])
      if (!kept.has('test/support/tenant.ts'))
        await renew(data, [ISOLATION_TEST, ISOLATION_TEST, `app/${ISOLATION_TEST}`])
      // Only once, so that one which is deleted stays so.
      for (const name of moved.length > 0 ? ADDED : []) {
        const file = appPath(name)
        plan.createIfMissing(file, await renderFor(work, file, `app/${name}`, data))
      }
      if (moved.length > 0)
        plan.edit('package.json', addDistribute, `// In 'scripts':\n${DISTRIBUTE}`)
    }

    await makeOffers(work, Boolean(flags.force))
    addImportedPackages(work)
    if (kept.size > 0) {
      const lines = [...kept].map(([file, why]) => `  ${file}: ${why}`)
      plan.notes.push(
        `These stay as they are, and keep working:\n${lines.join('\n')}\n` +
          'See what you would lose with --dry-run --force, and replace them with --force.',
      )
    }
    if (plan.changes().length > 0) plan.next.push(...nextScripts(project, ['typecheck', 'test']))
    return plan
  },
}

/** The app keeps the name that it has given itself there. */
async function replacePlugin(work: Work): Promise<void> {
  const { plugin } = pageFiles(work.project.paths)
  const [, , name] =
    /^const APP_NAME = (['"])([^\\\n]*)\1/m.exec(work.plan.read(plugin) ?? '') ?? []
  const text = await renderFor(work, plugin, 'pages/plugin.ts', {
    ...pluginData(work),
    ...(name && { appName: name }),
  })
  work.plan.edit(plugin, () => text, text)
}

function addDistribute(manifest: string): string | undefined {
  if (manifest.includes('"db:distribute"')) return manifest
  const audit = /^([ \t]*)"db:audit":.*,$/m
  return audit.test(manifest) ? manifest.replace(audit, `$&\n$1${DISTRIBUTE}`) : undefined
}
