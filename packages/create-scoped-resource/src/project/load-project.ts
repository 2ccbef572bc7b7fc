import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { ScopesConfig } from 'fastify-scopes'
import { messageOf, NoProjectError, ProjectFileError } from '../errors.js'
import { plainText } from '../plan/text-style.js'
import { foldersUpFrom } from './folders-up-from.js'
import { loadConfig } from './load-config.js'
import { type PackageManager, projectPackageManager } from './package-manager.js'
import { type Paths, resolvePaths } from './paths.js'
import { linkScopes, type ProjectScope } from './project-scope.js'

export interface PackageJson {
  readonly name?: string
  readonly packageManager?: string
  readonly scripts?: Readonly<Record<string, string>>
  readonly dependencies?: Readonly<Record<string, string>>
  readonly devDependencies?: Readonly<Record<string, string>>
}

export interface Project {
  readonly root: string
  /** From the root, as are `paths`. */
  readonly configFile: string
  readonly scopes: readonly ProjectScope[]
  readonly paths: Paths
  readonly packageManager: PackageManager
  readonly packageJson: PackageJson
}

const CONFIG_FILES = ['scopes.config.ts', 'src/scopes.config.ts']

/** The nearest folder, from `cwd` up, with a package.json and a config. */
export function findProject(cwd: string): Pick<Project, 'root' | 'configFile'> | undefined {
  for (const root of foldersUpFrom(resolve(cwd))) {
    const has = (file: string): boolean => existsSync(join(root, file))
    const configFile = CONFIG_FILES.find(has)
    if (configFile && has('package.json')) return { root, configFile }
  }
  return undefined
}

export async function loadProject(cwd: string): Promise<Project> {
  const found = findProject(cwd)
  if (!found) throw new NoProjectError(cwd)
  return openProject(found, await loadConfig(found.root, found.configFile))
}

/** The app with this config, which need not be written yet. */
export function openProject(
  found: Pick<Project, 'root' | 'configFile'>,
  config: ScopesConfig,
): Project {
  const packageJson = readPackageJson(found.root)
  return {
    ...found,
    scopes: linkScopes(config.scopes),
    paths: resolvePaths(config.paths),
    packageManager: projectPackageManager(found.root, packageJson.packageManager),
    packageJson,
  }
}

function readPackageJson(root: string): PackageJson {
  try {
    return { ...JSON.parse(plainText(readFileSync(join(root, 'package.json'), 'utf8'))) }
  } catch (error) {
    throw new ProjectFileError('package.json', `${messageOf(error)}. Make it valid JSON.`)
  }
}
