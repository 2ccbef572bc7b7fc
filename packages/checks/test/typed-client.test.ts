import {
  copyFileSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import openapiTS, { astToString } from 'openapi-typescript'
import t from 'tap'
import ts from 'typescript'
import { buildTestApp } from '../../../examples/saas/test/support/app.js'
import { mailedToken } from '../../../examples/saas/test/support/mailbox.js'

t.setTimeout(300_000)

const app = await buildTestApp(t)
const origin = await app.listen({ host: '127.0.0.1', port: 0 })
const document = await (await fetch(`${origin}/openapi.json`)).json()
const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, it]) => ({ ...it, route: `${method} ${path}`, path })),
)

const folder = mkdtempSync(join(tmpdir(), 'scopes-client-'))
t.teardown(() => rmSync(folder, { recursive: true, force: true }))
symlinkSync(join(import.meta.dirname, '../node_modules'), join(folder, 'node_modules'))
copyFileSync(join(import.meta.dirname, 'typed-client/client.ts'), join(folder, 'client.ts'))
writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
writeFileSync(join(folder, 'api.d.ts'), astToString(await openapiTS(document)))
const guide = readFileSync(new URL('../../../docs/guides/typed-client.md', import.meta.url), 'utf8')
writeFileSync(
  join(folder, 'guide.ts'),
  `declare const process: { env: Record<string, string> }\n${/^```ts\n(.*?)^```/ms.exec(guide)[1]}`,
)

t.test('each route of accounts and organizations has an id of its own', async (t) => {
  const ours = operations.filter(({ tags = [] }) =>
    ['users', 'organizations', 'members', 'invitations'].includes(tags[0]),
  )
  t.ok(ours.length >= 21)
  t.strictSame(
    ours.filter(({ operationId }) => !operationId),
    [],
  )
  const ids = operations.map(({ operationId }) => operationId).filter(Boolean)
  t.strictSame(ids, [...new Set(ids)])
})

t.test('an operation has a parameter for each one in its path', async (t) => {
  for (const { path, route, parameters = [] } of operations) {
    const names = parameters.filter((it) => it.in === 'path').map(({ name }) => name)
    t.strictSame(names.sort(), (path.match(/(?<=\{)\w+/g) ?? []).sort(), route)
  }
})

t.test('the routes that name a scheme are those that refuse a stranger', async (t) => {
  t.hasStrict(document.components.securitySchemes, {
    bearerToken: { type: 'http', scheme: 'bearer' },
    sessionCookie: { type: 'apiKey', in: 'cookie', name: 'session' },
  })
  for (const { route, path, security = [{}] } of operations) {
    const method = route.split(' ')[0].toUpperCase()
    const { statusCode } = await app.inject({ method, url: path.replace(/\{\w+}/g, 'x') })
    const isNeeded = security.every((way) => Object.keys(way).length > 0)
    t.equal(statusCode === 401, isNeeded, route)
  }
  const { paths } = document
  t.strictSame(paths['/api/notes'].get.security, [{ bearerToken: [] }, { sessionCookie: [] }])
  t.strictSame(paths['/api/users/tokens'].post.security, [{ sessionCookie: [] }])
})

t.test('the client compiles, but for its mistakes, and makes real calls', async (t) => {
  const program = ts.createProgram([join(folder, 'client.ts'), join(folder, 'guide.ts')], {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
  })
  const faults = ts.getPreEmitDiagnostics(program)
  t.strictSame(
    faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    [],
  )

  program.emit()
  const { tour } = await import(pathToFileURL(join(folder, 'client.js')).href)
  t.strictSame(await tour(origin, (email) => mailedToken(app, email)), {
    members: ['ada@example.com is owner'],
    title: 'Changed',
    titles: ['Changed'],
    refused: ['slug'],
    deleted: 204,
  })
})
