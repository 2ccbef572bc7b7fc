import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { EXAMPLE, GENERATOR } from '../../saas/generate.js'

/** The folder of a new app after these commands, on the example's packages. */
export function makeApp(t, name: string, commands: string[]): string {
  const home = mkdtempSync(join(tmpdir(), `scopes-${name}-`))
  t.teardown(() => rmSync(home, { recursive: true, force: true }))
  const app = join(home, name)
  generate(home, `new ${name} --no-install`)
  for (const command of commands) generate(app, command)
  symlinkSync(join(EXAMPLE, 'node_modules'), join(app, 'node_modules'))
  return app
}

export function generate(cwd: string, command: string): void {
  execFileSync(process.execPath, [GENERATOR, ...command.split(' ')], { cwd, env: {} })
}
