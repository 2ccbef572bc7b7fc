import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import t from 'tap'
import { addDependencies } from '../src/edit/add-dependencies.js'
import { addExportAll } from '../src/edit/add-export-all.js'
import { addImport } from '../src/edit/add-import.js'
import { addInterfaceMember } from '../src/edit/add-interface-member.js'
import { addObjectProperty } from '../src/edit/add-object-property.js'
import { appendCode } from '../src/edit/append-code.js'
import { formatCode } from '../src/render/format-code.js'
import { literal } from '../src/render/literal.js'

const SAME = Symbol('unchanged')
const BY_HAND = undefined

function check(title, edit, cases) {
  t.test(title, async (t) => {
    for (const [source, expected] of [...cases, ['const = {', BY_HAND]]) {
      const edited = edit(source)
      t.equal(edited, expected === SAME ? source : expected, JSON.stringify(source))
      if (edited !== undefined) t.equal(edit(edited), edited, 'a second time changes nothing')
    }
  })
}

const POST = "import type { Post } from './post.js'"
check('a type is imported in its place', (source) => addImport(source, POST), [
  ['', `${POST}\n`],
  ['let a: Post\n', `${POST}\n\nlet a: Post\n`],
  ['/** Doc. */\nlet a\n', `${POST}\n\n/** Doc. */\nlet a\n`],
  ['#!/bin/x\n// Heading.\n\nlet a\n', `#!/bin/x\n// Heading.\n\n${POST}\n\nlet a\n`],
  ["'use strict' // why\nlet a\n", `'use strict' // why\n${POST}\n\nlet a\n`],
  [
    "import a from 'a' // why\nimport z from './z.js'\n",
    `import a from 'a' // why\n${POST}\nimport z from './z.js'\n`,
  ],
  ["// @ts-ignore\nimport z from './z.js'\n", `${POST}\n// @ts-ignore\nimport z from './z.js'\n`],
  ["import './z.js'\n", `import './z.js'\n${POST}\n`],
  ['import a from "a";\n', 'import a from "a";\nimport type { Post } from "./post.js";\n'],
  ["import { z } from './post.js'\n", "import { type Post, z } from './post.js'\n"],
  [
    "import { z /* why */ } from './post.js'\n",
    `import { z /* why */ } from './post.js'\n${POST}\n`,
  ],
  [`// ${POST}\n\nlet a\n`, `// ${POST}\n\n${POST}\n\nlet a\n`],
  ["import { Post } from './post'\n", SAME],
  ["import { Post } from './other.js'\n", BY_HAND],
  ['export interface Post {}\n', BY_HAND],
])

check('a type import widens to a value', (source) => addImport(source, "import { A } from 'a'"), [
  ["import type { A, B } from 'a'\n", "import { A, type B } from 'a'\n"],
])

const EXPORT = "export * from './posts.js'"
check('a module is exported once', (source) => addExportAll(source, './posts.js'), [
  ['', `${EXPORT}\n`],
  ["export * from './tags.js'\n", `${EXPORT}\nexport * from './tags.js'\n`],
  ["export * from './a.js'\n\nlet  a\n", `export * from './a.js'\n${EXPORT}\n\nlet  a\n`],
  ['export const a = "a";', 'export const a = "a";\n\nexport * from "./posts.js";\n'],
  ["export * as p from './posts.js'\n", `${EXPORT}\nexport * as p from './posts.js'\n`],
  ['export * from "./posts.js"', SAME],
])

check('an interface gains a member', (source) => addInterfaceMember(source, 'D', 'posts', 'P'), [
  ['export interface D {}\n', 'export interface D {\n  posts: P\n}\n'],
  ['interface D {\n\ta: A; // }\n}', 'interface D {\n\ta: A; // }\n\tposts: P;\n}'],
  ['type D = { a: A }', 'type D = {\n  a: A\n  posts: P\n}'],
  ['interface D {\n  // None yet.\n}', 'interface D {\n  // None yet.\n  posts: P\n}'],
  ["interface D {}\ninterface D { 'posts': P }", SAME],
  ['interface D { posts: Other }', BY_HAND],
  ['type D = Generated', BY_HAND],
  ['// interface D {}', BY_HAND],
])

check('an object gains a key', (source) => addObjectProperty(source, ['t'], 'posts', "'user'"), [
  ['export const t = {} as const', "export const t = {\n  posts: 'user',\n} as const"],
  ['const t = { a: 1 } satisfies T', "const t = {\n  a: 1,\n  posts: 'user',\n} satisfies T"],
  [
    'const t = {\n    a: "}" // a, b\n};',
    'const t = {\n    a: "}", // a, b\n    posts: "user"\n};',
  ],
  ['const t = {\n  a: 1 /* x */,\n}', "const t = {\n  a: 1 /* x */,\n  posts: 'user',\n}"],
  ['const t = {\n  a: (1)\n}', "const t = {\n  a: (1),\n  posts: 'user'\n}"],
  ['const t = {\n  ...(a ? b : c),\n}', "const t = {\n  ...(a ? b : c),\n  posts: 'user',\n}"],
  ['const t = { a: { posts: 1 } }', "const t = {\n  a: { posts: 1 },\n  posts: 'user',\n}"],
  ['const t = { "posts": "user" }', SAME],
  ["const t = { posts: 'team' }", BY_HAND],
  ['const t = load()', BY_HAND],
  ['const t = u, u = t', BY_HAND],
])

const addScope = (source) =>
  addObjectProperty(source, ['default', 'scopes'], 'a-b', 'f({\n  x: 1,\n})')
check('a config gains a scope', addScope, [
  [
    'const c = defineConfig({ scopes: {} })\nexport default c',
    "const c = defineConfig({\n  scopes: {\n    'a-b': f({\n      x: 1,\n    }),\n  },\n})\nexport default c",
  ],
  [
    'const scopes = {\n\tu,\n}\nexport default { scopes }',
    "const scopes = {\n\tu,\n\t'a-b': f({\n\t\tx: 1,\n\t}),\n}\nexport default { scopes }",
  ],
  ["import { scopes } from './s.js'\nexport default { scopes }", BY_HAND],
])

check(
  'a value is replaced on request',
  (s) => addObjectProperty(s, ['t'], 'a', '2', { replace: true }),
  [['const t = { a: 1, b: 1 }', 'const t = { a: 2, b: 1 }']],
)
check('so is a type', (s) => addInterfaceMember(s, 'D', 'a', 'B', { replace: true }), [
  ['interface D { a: A; b: A }', 'interface D { a: B; b: A }'],
])

const MODULE =
  "import { a, b } from 'x'\n\n/** One. */\nexport const one = a\n\nexport const two = b\n"
check('code is appended with the imports that it uses', (source) => appendCode(source, MODULE), [
  ['', MODULE],
  ['const  one = 1;\n', "import { b } from 'x';\n\nconst  one = 1;\n\nexport const two = b;\n"],
  ['function one() {}\nfunction two() {}', SAME],
  ['const a = 1', BY_HAND],
  ["import { one } from 'y'", BY_HAND],
])

check('a dependency is added in order', (source) => addDependencies(source, { m: '^2' }), [
  ['{}\n', '{\n  "dependencies": {\n    "m": "^2"\n  }\n}\n'],
  [
    '{\n\t"files": ["x"],\n\t"dependencies": { "a": "1", "z": "1" }\n}',
    '{\n\t"files": ["x"],\n\t"dependencies": {\n\t\t"a": "1",\n\t\t"m": "^2",\n\t\t"z": "1"\n\t}\n}',
  ],
  ['{\n  "a": 1\n}', '{\n  "a": 1,\n  "dependencies": {\n    "m": "^2"\n  }\n}'],
  ['{ "dependencies": { "m": "^1" } }', SAME],
  ['[]', BY_HAND],
])

t.test('any text stays text in a literal', async (t) => {
  for (const text of [
    "it's",
    '"\'"',
    '\\',
    "\\'",
    '\\"',
    'a\nb',
    '\0',
    '`é😀`',
    "'); throw 1; ('",
  ]) {
    t.equal(new Function(`return ${literal(text)}`)(), text)
  }
})

t.test('Biome finds nothing to change in formatted code', async (t) => {
  const modules = ['./b.js', '../a.js', '../../z.js', 'tap', '@x/y', 'node:fs', '#own', './B.js']
  modules.push(
    './a/b.js',
    './a.js',
    './a-b.js',
    './a_b.js',
    './a10.js',
    './a9.js',
    'x-y',
    'x/y',
    'x',
  )
  const names = [
    'b',
    'B',
    'aB',
    'Ab',
    'a_b',
    'A_B',
    'a10',
    'a9',
    '$a',
    '_a',
    'aVeryLongNameThatPushesTheListOverTheEdge',
  ]
  const code = await formatCode(`
    ${modules.map((from, at) => `import { m${at} } from "${from}";`).join('\n')}
    import { ${names}, unused } from 'names'
    import type { T } from 'names'
    import * as all from 'tap'
    import main from 'x'
    import { property } from 'gone'
    export const used: T = [all.property, main, ${names}, ${modules.map((_, at) => `m${at}`)}]`)
  t.notMatch(code, /unused|gone/)
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome')
  const args = [biome, 'check', '--write', '--stdin-file-path=sample.ts']
  t.equal(code, execFileSync(process.execPath, args, { input: code, encoding: 'utf8' }))
})
