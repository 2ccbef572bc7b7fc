import { readdirSync, readFileSync } from 'node:fs'
import t from 'tap'

const root = new URL('../../../', import.meta.url)
const read = (path) => readFileSync(new URL(path, root), 'utf8')

const defined = readdirSync(new URL('packages', root))
  .filter((name) => readdirSync(new URL(`packages/${name}`, root)).includes('src'))
  .flatMap((name) =>
    readdirSync(new URL(`packages/${name}/src`, root))
      .filter((file) => file === 'errors.ts')
      .flatMap((file) => read(`packages/${name}/src/${file}`).match(/(?<=')FST_SCOPES_\w+/g) ?? []),
  )
const documented = read('docs/reference/errors.md').match(/(?<=^\| `)FST_SCOPES_\w+/gm)

t.strictSame(defined.toSorted(), [...new Set(defined)].sort(), 'no two errors share a code')
t.strictSame(documented.toSorted(), defined.toSorted(), 'the reference lists exactly the codes')
