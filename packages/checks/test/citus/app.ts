import { execFile } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { EXAMPLE } from '../../saas/generate.js'
import { generate } from '../browser/make-app.js'

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

/** The example with its source as it is. Only its tests get their database in another way. */
export function copyExample(t, settings: Record<string, string>) {
  const cwd = fs.mkdtempSync(join(tmpdir(), 'scopes-citus-'))
  t.teardown(() => fs.rmSync(cwd, { recursive: true, force: true }))
  const filter = (path: string) => !/^(node_modules|dist|\.)/.test(relative(EXAMPLE, path))
  fs.cpSync(EXAMPLE, cwd, { recursive: true, filter })
  fs.symlinkSync(join(EXAMPLE, 'node_modules'), join(cwd, 'node_modules'))
  fs.cpSync(here('app'), cwd, { recursive: true })

  const env = { ...settings, FASTIFY_AUTOLOAD_TYPESCRIPT: '1' }
  const node = (args: string[], more = {}) =>
    promisify(execFile)(process.execPath, args, {
      cwd,
      env: { ...env, ...more },
      maxBuffer: 2 ** 26,
    })
  return {
    generate: (command: string) => generate(cwd, command),
    script: async (name: string, ...flags: string[]) =>
      (await node(['--import', 'tsx', `scripts/${name}.ts`, ...flags])).stdout,
    testFiles: () =>
      fs
        .readdirSync(join(cwd, 'test'), { recursive: true, encoding: 'utf8' })
        .filter((file) => file.endsWith('.test.ts'))
        .map((file) => `test/${file}`)
        .sort(),
    async test(t, files: string[], more = {}): Promise<void> {
      const { stdout, stderr } = await node(
        [here('../../runner/together.js'), ...files],
        more,
      ).catch(Object)
      for (const [index, file] of files.entries()) {
        const output = stdout.split(/^# Subtest: /m)[index + 1] ?? ''
        t.ok(output.includes(`\nok ${index + 1} - ${file}`), file, { output, stderr })
      }
    },
  }
}
