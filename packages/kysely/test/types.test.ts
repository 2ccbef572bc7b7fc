import { realpathSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import t from 'tap'
import ts from 'typescript'

const here = fileURLToPath(new URL('.', import.meta.url))
// Under use-kysely-0.28.js the samples are compiled against that version's types.
const kysely = fileURLToPath(new URL('.', import.meta.resolve('kysely')))
const fastify = realpathSync(`${here}../../scopes/node_modules/fastify`)
const samples = ['database', 'queries', 'declarations', 'rules', 'repositories'].map(
  (name) => `${here}types/${name}.ts`,
)

const program = ts.createProgram(samples, {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  strict: true,
  skipLibCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  types: [],
  paths: {
    'fastify-scopes': [`${here}../../scopes/dist/index.d.ts`],
    fastify: [`${fastify}/fastify.d.ts`],
    'fastify/*': [`${fastify}/*`],
    kysely: [`${kysely}index.d.ts`],
    'kysely/*': [`${kysely}*.d.ts`],
  },
})

for (const sample of samples) {
  t.test(`only the refused lines of ${sample.slice(here.length)} fail to compile`, async (t) => {
    const source = program.getSourceFile(sample)
    const faults = ts.getPreEmitDiagnostics(program, source).map((fault) => ({
      at: fault.file ? source.getLineAndCharacterOfPosition(fault.start).line : -1,
      message: ts.flattenDiagnosticMessageText(fault.messageText, ' '),
    }))
    const lines = source.text.split('\n').map((line) => line.split(' // refused: '))
    for (const [index, [code, reason]] of lines.entries()) {
      if (!reason) continue
      const messages = faults.filter(({ at }) => at === index).map(({ message }) => message)
      t.match(messages.join(' '), reason, code.trim())
    }
    t.strictSame(
      faults.filter(({ at }) => !lines[at]?.[1]),
      [],
    )
  })
}

t.test('an app can emit declarations for its rules', async (t) => {
  let emitted = ''
  program.emit(program.getSourceFile(samples[3]), (_, text) => {
    emitted = text
  })
  t.match(emitted, /readonly issues: import\(.+\)\.Rule</)
  t.equal(emitted.match(/import\("[^"]*\/(scoped-\w+|rule)\.js"\)\.\w+/g), null)
})

t.test('an app can emit declarations for its db, handles and queries', async (t) => {
  let emitted = ''
  program.emit(program.getSourceFile(samples[0]), (_, text) => {
    emitted = text
  })
  t.match(emitted, /const db: import\(.+\)\.ScopedDatabase<Database,/)
  t.match(emitted, /const handle: import\(.+\)\.ScopedKysely<Database,/)
  const inner = emitted.match(/import\("[^"]*\/(scoped-\w+|read-options)\.js"\)\.\w+/g)
  t.equal(inner, null, 'they name no type that the package keeps to itself')
})
