import { readFileSync } from 'node:fs'
import ts from 'typescript'

const page = readFileSync(
  new URL('../../../../docs/guides/other-log-in.md', import.meta.url),
  'utf8',
)

const moduleOf = (code: string) => `data:text/javascript,${encodeURIComponent(code)}`

/**
 * Runs the guide's sample under a heading. `given` has a stand-in for some of its strings: another
 * string, or the exports of one of the app's files.
 */
export function importSample(heading: string, given: Record<string, string | object>) {
  const sample = page.match(new RegExp(`^## ${heading}$.*?^\`\`\`ts\\n(.*?)^\`\`\`$`, 'ms'))[1]
  let code = ts
    .transpile(sample, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ESNext })
    .replace(/(?<=from ')[^.'][^']*/g, (name) => import.meta.resolve(name))
  for (const [text, standIn] of Object.entries(given)) {
    if (!code.includes(`'${text}'`)) throw new Error(`The sample has no '${text}' to replace`)
    globalThis[Symbol.for(text)] = standIn
    const exports = `export const { ${Object.keys(standIn)} } = globalThis[Symbol.for("${text}")]`
    code = code.replace(
      `'${text}'`,
      JSON.stringify(typeof standIn === 'string' ? standIn : moduleOf(exports)),
    )
  }
  return import(moduleOf(code))
}
