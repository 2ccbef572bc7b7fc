import { cpSync, existsSync, lstatSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { HOLDER } from './processes.js'

/**
 * Copies the built package and its dependencies into a project, as a package manager that skips
 * install scripts would: with no symbolic links.
 */
export function install(project) {
  const modules = join(project, 'node_modules')
  copyPackage(fileURLToPath(new URL('../..', import.meta.url)), modules)
  const script = join(project, 'holder.mjs')
  cpSync(HOLDER, script)
  const entry = pathToFileURL(join(modules, '@fastify-scopes/local-db/dist/index.js')).href
  return { script, entry }
}

/** Has the project's copy see a machine where Postgres is in these folders alone. */
export function limitSearch(project, folders: string[]) {
  const dist = join(project, 'node_modules/@fastify-scopes/local-db/dist')
  const source = `export const locations = () => ${JSON.stringify(folders)}`
  writeFileSync(join(dist, 'postgres/locations.js'), source)
}

function copyPackage(source, modules) {
  const manifest = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'))
  const target = join(modules, manifest.name)
  if (existsSync(target)) return
  const filter = (path) =>
    relative(source, path) !== 'node_modules' && !lstatSync(path).isSymbolicLink()
  cpSync(source, target, { recursive: true, filter })
  const needs = { ...manifest.dependencies, ...manifest.optionalDependencies }
  for (const name of Object.keys(needs)) {
    const bases = createRequire(join(source, 'package.json')).resolve.paths(name)
    const found = bases.map((base) => join(base, name)).find((path) => existsSync(path))
    if (found) copyPackage(realpathSync(found), modules)
  }
}
