import { execFileSync } from 'node:child_process'
import { isAbsolute, join } from 'node:path'
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import ts from 'typescript'
import { PUBLIC_PACKAGES } from './public-packages.js'

const HEADER = '// The public interface of this package. `pnpm api-report` writes this file.'

/** The text of each package's report by its file, from the built packages. */
export async function apiReports() {
  const reports = new Map()
  for (const { folder, entries, programs } of PUBLIC_PACKAGES) {
    const parts = [HEADER, ...programs.flatMap(helpOf)]
    for (const { specifier, types } of entries) {
      // What our own packages share is no promise.
      if (specifier.endsWith('/internal')) continue
      parts.push(`// ===== ${specifier} =====`, await declarationsOf(types))
    }
    reports.set(join(folder, 'api-report.txt'), `${parts.join('\n\n')}\n`)
  }
  return reports
}

/** With the types that exports refer to, and what they add to Fastify's own. */
async function declarationsOf(input) {
  const bundle = await rollup({
    input,
    plugins: [dts()],
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    logLevel: 'silent',
  })
  const { output } = await bundle.generate({ format: 'es' })
  const source = ts.createSourceFile('index.d.ts', output[0].code, ts.ScriptTarget.Latest)
  return ts.createPrinter({ removeComments: true }).printFile(source).trim()
}

function helpOf(program) {
  const run = (...args) =>
    execFileSync(process.execPath, [program, 'help', ...args], { env: {}, encoding: 'utf8' }).trim()
  const overview = run()
  const commands = overview.match(/^Commands.*\n((?: .*\n)+)/m)[1].match(/(?<=^ {2})[a-z]+/gm)
  return [overview, ...commands.flatMap((name) => [`// ===== ${name} =====`, run(name)])]
}
