import { readdir } from 'node:fs/promises'
import { delimiter, isAbsolute, join } from 'node:path'
import { run } from './account.js'

const DEBIAN = '/usr/lib/postgresql'
const HOMEBREW = ['/opt/homebrew', '/usr/local', '/home/linuxbrew/.linuxbrew']
const CONDA_IN_HOME = ['miniforge3', 'miniconda3', 'anaconda3', 'micromamba']

/** The folders where an installed Postgres may be, best first. Most hold none. */
export async function* locations(): AsyncGenerator<string> {
  const { PATH = '', CONDA_PREFIX, HOMEBREW_PREFIX, HOME, USERPROFILE } = process.env
  // A relative entry would run whatever the working directory holds.
  const path = PATH.split(delimiter).filter((folder) => isAbsolute(folder))
  yield* path
  yield* await askPgConfig(path)
  yield* await newestFirst(DEBIAN, /^(\d+)$/)
  for (const prefix of HOMEBREW_PREFIX ? [HOMEBREW_PREFIX] : HOMEBREW) {
    yield* await newestFirst(join(prefix, 'opt'), /^postgresql@(\d+)$/)
  }
  const home = HOME ?? USERPROFILE
  const bases = home ? CONDA_IN_HOME.map((name) => join(home, name)) : []
  for (const prefix of [CONDA_PREFIX, ...bases, '/opt/conda']) {
    if (prefix) yield join(prefix, process.platform === 'win32' ? 'Library' : '', 'bin')
  }
}

async function askPgConfig(path: string[]): Promise<string[]> {
  const env = { ...process.env, PATH: path.join(delimiter) }
  return run('pg_config', ['--bindir'], { env, timeout: 10_000, windowsHide: true }).then(
    ({ stdout }) => [stdout.trim()].filter((folder) => isAbsolute(folder)),
    () => [],
  )
}

/** The `bin` of each child of `parent` whose name gives a version. */
async function newestFirst(parent: string, name: RegExp): Promise<string[]> {
  const version = (entry: string): number => Number(name.exec(entry)?.[1])
  const entries = await readdir(parent).catch(() => [])
  return entries
    .filter((entry) => name.test(entry))
    .sort((a, b) => version(b) - version(a))
    .map((entry) => join(parent, entry, 'bin'))
}
