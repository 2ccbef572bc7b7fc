import { posix } from 'node:path'
import { LibFileTakenError } from '../errors.js'
import type { Paths } from '../project/paths.js'
import { addPackage } from './add-package.js'
import { isMadeByNew } from './app-files.js'
import { hasOwnCopy, PAGES, RESOURCES } from './plumbing.js'
import { renderFor, type Work } from './write-template.js'

/** As in the package.json that `new` writes. */
const FASTIFY_PLUGIN = '^6.0.1'

const PARTIALS = ['action', 'csrf', 'errors', 'field', 'tiles', 'time']
const VIEWS = ['layout', 'home', 'error', ...PARTIALS.map((name) => `partials/${name}`)]
const ASSETS = ['app.css', 'icon.svg']

export type PageFiles = ReturnType<typeof pageFiles>

/** What all pages share, from the project's root. */
export function pageFiles(paths: Paths) {
  return {
    views: posix.join(paths.routes, '../views'),
    assets: posix.join(paths.routes, '../assets'),
    plugin: posix.join(paths.plugins, 'pages.ts'),
    home: posix.join(paths.routes, 'home.ts'),
    outage: posix.join(posix.dirname(paths.database), 'outage.ts'),
    testPages: posix.join(paths.tests, 'support/pages.ts'),
  }
}

/** Writes what is missing of it. The app owns those files from then on, even under `--force`. */
export async function addPages(work: Work): Promise<void> {
  const { project, plan } = work
  const files = pageFiles(project.paths)
  const isFirst = plan.read(files.plugin) === undefined
  const data = pluginData(work)
  /** `mark` is a name by which the file is told from one of the app's own. */
  const add = async (file: string, template: string, mark = ''): Promise<void> => {
    const source = plan.read(file)
    if (source === undefined)
      plan.create(file, await renderFor(work, file, `pages/${template}`, data))
    else if (!source.includes(mark)) throw new LibFileTakenError(file, mark)
  }

  for (const name of [PAGES, RESOURCES]) addPackage(work, name)
  addPackage(work, 'fastify-plugin', FASTIFY_PLUGIN)
  if (!hasOwnCopy(work, 'pages')) await add(files.plugin, 'plugin.ts', PAGES)
  for (const name of VIEWS) await add(`${files.views}/${name}.eta`, `views/${name}.eta`)
  for (const name of ASSETS) await add(`${files.assets}/${name}`, `assets/${name}`)
  if (data.isMadeByNew) await add(files.testPages, 'test-support.ts', 'submitForm')
  if (!isFirst) return

  if (!isAtRoot(work, /\.(get|all)(<.*>)?\(\s*['"`]\/['"`]/)) await add(files.home, 'home.ts')
  if (!data.isMadeByNew) {
    plan.notes.push(
      `Register the default export of ${files.plugin} once, after any plugin that registers @fastify/cookie.\n` +
        `Then register the page routes in ${project.paths.routes}, with no prefix, after fastify-scopes.\n` +
        `Your build must copy ${files.views} and ${files.assets} beside the compiled code.`,
    )
  }
}

/** What the template `pages/plugin.ts` is given. */
export function pluginData(work: Work) {
  const { project, plan } = work
  const files = pageFiles(project.paths)
  return {
    files,
    configFile: project.configFile,
    appName: appNameOf(work),
    isMadeByNew: isMadeByNew(work),
    hasOutage: plan.read(files.outage)?.includes('isOutage') === true,
    setsNotFound: isMadeByNew(work) && !isAtRoot(work, /\.setNotFoundHandler\((?!answerNotFound)/),
    fromPlugin: (folder: string) => posix.relative(project.paths.plugins, folder),
  }
}

/** Whether the app's own code outside any route prefix has something that Fastify allows once. */
function isAtRoot({ project: { paths }, plan }: Work, code: RegExp): boolean {
  return [posix.dirname(paths.plugins), paths.plugins, paths.routes]
    .flatMap((folder) => plan.list(folder).map((name) => posix.join(folder, name)))
    .some((file) => /\.[jt]s$/.test(file) && code.test(plan.read(file) ?? ''))
}

/** `My App` for the package `@acme/my-app`. */
function appNameOf({ project }: Work): string {
  const name: unknown = Reflect.get(project.packageJson, 'name')
  const words = typeof name === 'string' ? name.replace(/^@.*\//, '').match(/[a-z\d]+/gi) : null
  return words?.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ') ?? 'App'
}
