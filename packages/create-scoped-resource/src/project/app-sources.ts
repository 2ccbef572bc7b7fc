import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'

const SKIPPED = /^(\..*|node_modules|dist|build|coverage|vendor)$/
const TESTS = /^(tests?|__tests__)$|\.(test|spec)\./

/** The TypeScript files of an app, nearest first. Paths are from `root`. */
export function appSources(root: string, { tests = false } = {}): { file: string; text: string }[] {
  const sources = []
  const folders = ['.']
  for (const folder of folders) {
    for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
      if (!tests && TESTS.test(entry.name)) continue
      const file = posix.join(folder, entry.name)
      if (entry.isDirectory() && !SKIPPED.test(entry.name)) folders.push(file)
      if (!entry.isFile() || !/(?<!\.d)\.[cm]?ts$/.test(file)) continue
      sources.push({ file, text: readFileSync(join(root, file), 'utf8') })
    }
  }
  return sources
}

/** Whether the app's code has camel-case names for what Postgres has with underscores. */
export function usesCamelCase(root: string): boolean {
  return appSources(root).some(({ text }) => /new CamelCasePlugin\b/.test(text))
}
