import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

/** The files of each of these share a process. They may change no global but `process.env`. */
const TOGETHER = ['examples/saas/', 'examples/retrofit/', 'packages/scopes/']

/** These start first, in this order, so that none is left to run alone at the end. */
const SLOWEST = [
  'packages/create-scoped-resource/test/installed.test.ts',
  'packages/checks/',
  'examples/saas/',
]

export function findTestFiles() {
  return ['packages', 'examples']
    .flatMap((parent) => readdirSync(parent).map((name) => join(parent, name, 'test')))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)))
    .filter((path) => path.endsWith('.test.ts'))
    .sort()
}

/** The files of each process, by a name for it, in the order to start them. */
export function planProcesses(files) {
  const processes = new Map()
  for (const file of files.toSorted((one, other) => rank(one) - rank(other))) {
    const name = TOGETHER.find((folder) => file.startsWith(folder)) ?? file
    processes.set(name, [...(processes.get(name) ?? []), file])
  }
  return processes
}

function rank(file) {
  const index = SLOWEST.findIndex((start) => file.startsWith(start))
  return index === -1 ? SLOWEST.length : index
}
