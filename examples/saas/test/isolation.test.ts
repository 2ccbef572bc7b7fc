import { checkIsolation } from '@fastify-scopes/testing'
import t from 'tap'
import { buildTestApp } from './support/app.js'
import { createCallers, createTenant, scopes, tablesOf } from './support/tenant.js'

t.setTimeout(600_000)
const app = await buildTestApp(t)

const MAILED = 'It needs a token from a mail.'

/** Routes that no made-up request can exercise. They are still called, and a leak still fails. */
const accept = [
  ['POST /api/invitations/accept', MAILED],
  ['GET /invitations/:token', MAILED],
  ['POST /invitations/:token', MAILED],
  ...scopes.flatMap(([, { schemaTable: accounts }]) => [
    [`POST /api/${accounts}/log-in`, 'It needs a password, or a token from a mail.'],
    [`POST /api/${accounts}/email/confirm`, MAILED],
    [`POST /${accounts}/log-in/:token`, MAILED],
    [`POST /${accounts}/email/confirm/:token`, MAILED],
  ]),
]

const skip = [
  ['GET /dev/mailbox', 'It shows all mail, and production does not have it.'],
  ['GET /docs/static/*', 'It serves the files of Swagger UI.'],
  ['GET /assets/*', 'It serves public files.'],
]

/** Some of these routes come with later commands of the generator. */
function existing(entries: string[][]): Record<string, string> {
  const found = entries.filter(([route = '']) => {
    const [method = '', url = ''] = route.split(' ')
    return app.hasRoute({ method, url })
  })
  return Object.fromEntries(found)
}

t.test('no route lets a tenant reach another', { timeout: 600_000 }, async (t) => {
  if ((await createTenant(app)).length === 0) return t.pass('no scope has a log-in yet')
  try {
    const { text } = await checkIsolation(app, {
      database: process.env.DATABASE_URL ?? '',
      createTenant: () => createTenant(app),
      createCallers: (logIn) => createCallers(app, logIn),
      strict: true,
      sharedTables: tablesOf('shared'),
      accept: existing(accept),
      skip: existing(skip),
    })
    t.comment(text)
    t.pass('every route has passed, or is named above')
  } catch (error) {
    // tap would put a thrown report on one line.
    if (!(error instanceof Error && 'report' in error)) throw error
    console.error(error.message)
    t.fail('some routes leak, or could not be exercised')
  }
})
