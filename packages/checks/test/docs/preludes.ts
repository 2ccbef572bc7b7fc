import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import type { Sample } from './samples.js'

export const PRELUDES = join(import.meta.dirname, 'preludes')

/** The pages and sections that speak of another app than examples/saas. */
const OWN_PRELUDE = {
  'README.md': 'readme',
  'docs/guides/existing-app.md': 'retrofit',
  'docs/guides/ownership.md': 'tracker',
  'docs/guides/queries.md': 'queries',
  'docs/guides/row-level-security.md': 'three-tables',
  'docs/guides/testing.md#try-every-route-as-another-tenant': 'isolation',
  'docs/operations/owner-columns.md': 'tracker',
  'docs/reference/configuration.md#the-session-scope': 'retrofit',
  'docs/reference/configuration.md': 'own-config',
  'docs/reference/forms.md': 'pages',
  'docs/reference/isolation-check.md': 'isolation',
  'docs/reference/kysely.md': 'queries',
  'docs/reference/pages.md': 'pages',
  'packages/kysely/README.md': 'three-tables',
  'packages/scopes/README.md': 'own-config',
}

const ownPrelude = ({ page, section }: Sample) =>
  OWN_PRELUDE[`${page}#${section}`] ?? OWN_PRELUDE[page]

/** A TypeScript program has one `Register` and one set of globals, so apps are compiled apart. */
export function appOf(sample: Sample): string {
  if (/\binterface Register\b/.test(sample.code)) return `${sample.page}:${sample.line}`
  if (sample.code.includes('new EventSource(')) return 'browser'
  return ownPrelude(sample) === 'retrofit' ? 'retrofit' : 'saas'
}

/** The sample, with imports of what it takes for granted. They come last, so that lines stay. */
export function withPreludes(sample: Sample): string {
  const isWholeFile = sample.file && /^import |\brequire\(/m.test(sample.code)
  if (isWholeFile) return sample.code

  const missing = new Set(sample.code.match(/[\w$]+/g))
  for (const { name } of topLevelNames(sample.code)) missing.delete(name)

  const preludes = [ownPrelude(sample), appOf(sample) === 'saas' && 'saas', 'common']
  const imports = preludes.filter(Boolean).flatMap((prelude) => {
    const path = join(PRELUDES, prelude)
    const from = JSON.stringify(`${path}.js`)
    return topLevelNames(readFileSync(`${path}.ts`, 'utf8'))
      .filter(({ name, isExported }) => isExported && missing.delete(name))
      .map(({ name, isType }) => `import ${isType ? 'type ' : ''}{ ${name} } from ${from}`)
  })
  return [sample.code, ...imports].join('\n')
}

function topLevelNames(code: string) {
  const namesIn = (node): string[] => {
    if (ts.isIdentifier(node)) return [node.text]
    const parts = [
      node.name,
      node.importClause,
      node.namedBindings,
      node.exportClause,
      node.declarationList?.declarations,
      node.elements,
    ]
    return parts.flat().filter(Boolean).flatMap(namesIn)
  }
  const source = ts.createSourceFile('names.ts', code, ts.ScriptTarget.Latest)
  return source.statements.flatMap((statement) => {
    const text = statement.getText(source)
    const isExported = text.startsWith('export ')
    const isType = /^export (type|interface) /.test(text)
    return namesIn(statement).map((name) => ({ name, isExported, isType }))
  })
}
