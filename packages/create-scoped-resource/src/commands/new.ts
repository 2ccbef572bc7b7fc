import { readdirSync } from 'node:fs'
import { basename, join, resolve, sep } from 'node:path'
import { UsageError } from '../errors.js'
import type { Command } from '../input/command.js'
import { packageRoot } from '../package-root.js'
import { Plan } from '../plan/plan.js'
import { generatorCommand } from '../project/generator-command.js'
import { publishedPackages, vendorPackages } from '../project/our-packages.js'
import {
  invokingPackageManager,
  type PackageManager,
  scriptCommand,
} from '../project/package-manager.js'
import { render } from '../render/render.js'
import { install } from './new/install.js'

/** Stored without their dot, since packing leaves out or renames some dotfiles. */
const DOTFILES = ['dockerignore', 'gitignore', 'taprc']

/** Where an app has the file of one of the templates in `app/`. */
export function appPath(template: string): string {
  return DOTFILES.includes(template) ? `.${template}` : template
}

export const newCommand: Command = {
  name: 'new',
  summary: 'Make an app',
  example: 'new my-app',
  usage: 'new <folder> [--from <folder>] [--no-install]',
  flags: {
    from: {
      type: 'string',
      value: '<folder>',
      help: 'Take the fastify-scopes packages from the tarballs of `pnpm -r pack`',
    },
    'no-install': { type: 'boolean', help: 'Do not install the dependencies' },
  },

  async plan({ args, flags, cwd, ask }) {
    if (args.length > 1) {
      throw new UsageError(`new takes one folder, not ${args.length}. Quote a name with spaces.`)
    }
    const folder =
      args[0] ||
      (await ask({
        prompt: 'Folder of the app',
        missing: 'Name the folder of the app, as in: new my-app',
        initial: 'my-app',
      }))
    const plan = new Plan(resolve(cwd, folder))
    const from = typeof flags.from === 'string' ? resolve(cwd, flags.from) : undefined
    const ours = from ? vendorPackages(plan, from) : publishedPackages()
    const manager = invokingPackageManager()
    const data = appData(packageName(plan.root), manager, ours)
    for (const file of appFiles()) {
      plan.create(appPath(file), await render(undefined, `app/${file}`, data))
    }

    plan.routes.push('GET /health', 'GET /openapi.json', 'GET /docs')
    if (plan.root !== resolve(cwd)) plan.next.push(`cd ${shellWord(folder)}`)
    if (flags['no-install']) plan.next.push(`${manager} install`)
    else plan.afterWrite = () => install(manager, plan.root, from !== undefined)
    plan.next.push(`${data.generate} auth`)
    return plan
  },
}

/** What the templates of an app are given. `ours` has the range of each of our packages. */
export function appData(
  name: string,
  manager: PackageManager,
  ours: Readonly<Record<string, string>>,
) {
  const run = (script: string): string => scriptCommand(manager, script)
  return {
    name,
    ours,
    manager,
    run,
    generate: generatorCommand(manager, { devDependencies: ours }),
  }
}

function appFiles(): string[] {
  const folder = join(packageRoot, 'templates/app')
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.eta'))
    .map((file) => file.slice(0, -'.eta'.length).replaceAll(sep, '/'))
    .sort()
}

/** Any folder name will do, though npm allows few characters in a package's. */
function packageName(root: string): string {
  const unaccented = basename(root).normalize('NFKD').replace(/\p{M}/gu, '')
  const words = unaccented
    .toLowerCase()
    .slice(0, 64)
    .match(/[a-z0-9]+/g)
  return words?.join('-') ?? 'app'
}

function shellWord(folder: string): string {
  const path = folder.startsWith('-') ? `./${folder}` : folder
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`
}
