import { join } from 'node:path'
import t from 'tap'
import { CHECKOUT } from '../api/public-packages.js'
import { findCircles } from './imports/circles.js'
import { readImports } from './imports/graph.js'

t.test('imports run one way, between packages and between their folders', async (t) => {
  const imports = readImports(join(CHECKOUT, 'packages'))
  const known = { from: 'testing/src/session.ts', to: 'local-db/src/index.ts' }
  t.ok(imports.some(({ from, to }) => from === known.from && to === known.to))
  t.strictSame(findCircles(imports), [])
})

/** The circles of packages that have these sources. */
function circlesOf(t, packages: Record<string, object>): string[][] {
  const entries = Object.entries(packages).map(([name, src]) => [
    name,
    { 'package.json': JSON.stringify({ name: `@ours/${name}` }), src },
  ])
  return findCircles(readImports(t.testdir(Object.fromEntries(entries))))
}

t.test('finds a circle of folders in which no file is in a circle', async (t) => {
  const app = {
    a: { 'one.ts': "import { b } from '../b/one.js'", 'two.ts': '' },
    b: { 'one.ts': '', 'two.ts': "import type { C } from '../c/deep/one.js'" },
    c: { deep: { 'one.ts': '' }, 'two.ts': "export * as a from '../a/two.js'" },
  }
  t.strictSame(circlesOf(t, { app }), [
    [
      'app/src/a/one.ts → app/src/b/one.ts',
      'app/src/b/two.ts → app/src/c/deep/one.ts',
      'app/src/c/two.ts → app/src/a/two.ts',
    ],
  ])
})

t.test('finds a circle of folders inside a folder', async (t) => {
  const top = { a: { 'x.ts': "import '../b/x.js'" }, b: { 'x.ts': "import '../a/x.js'" } }
  t.equal(circlesOf(t, { app: { top } }).length, 1)
})

t.test('finds a circle of files at the root', async (t) => {
  const app = { 'a.ts': "await import('./b.js')", 'b.ts': "type A = import('./a.js').A" }
  t.strictSame(circlesOf(t, { app }), [
    ['app/src/a.ts → app/src/b.ts', 'app/src/b.ts → app/src/a.ts'],
  ])
})

t.test('finds a circle of packages', async (t) => {
  const [a, b] = [{ 'x.ts': "import '@ours/b/part'" }, { 'x.ts': "import '@ours/a'" }]
  t.strictSame(circlesOf(t, { a, b }), [
    ['a/src/x.ts → b/src/index.ts', 'b/src/x.ts → a/src/index.ts'],
  ])
})

t.test('lets a folder stand between two files at the root, and reads no comment', async (t) => {
  const app = {
    'index.ts': "import './a/x.js'; import './errors.js'",
    a: { 'x.ts': "import '../errors.js'; import 'pg'" },
    'errors.ts': "// import './index.js'",
  }
  t.strictSame(circlesOf(t, { app }), [])
})
