import {
  found,
  pageSchema,
  replacementOf,
  responses,
  useJsonApi,
  validateId,
  withDefaults,
} from '@fastify-scopes/resources'
import { Type } from '@sinclair/typebox'
import Fastify from 'fastify'
import { columns, Issue, IssueInput, IssueList, listIssues, scopeOf } from './tracker.js'

/** Serves `/<organization>/issues` as generated routes do, and returns a way to call it. */
export async function serveIssues(t, db) {
  const app = Fastify()
  useJsonApi(app)
  const one = responses({ 200: Type.Object({ data: Issue }) })
  const issuesOf = ({ params }) => db.for(scopeOf(Number(params.org)))

  const list = { querystring: IssueList, response: responses({ 200: pageSchema(Issue) }) }
  app.get('/:org/issues', { schema: list }, ({ params, query }) =>
    listIssues(db, Number(params.org), query),
  )
  app.post('/:org/issues', { schema: { body: IssueInput, response: one } }, async (request) => {
    const insert = issuesOf(request).insertInto('issues').values(request.body)
    return { data: await insert.returning(columns).executeTakeFirst() }
  })
  const replace = { body: replacementOf(IssueInput, Issue), response: one }
  app.put('/:org/issues/:id', { schema: replace }, async (request) => {
    const update = issuesOf(request)
      .updateTable('issues')
      .set(withDefaults(IssueInput, request.body))
      .where('id', '=', validateId(Issue.properties.id, request.params.id))
    return { data: found(await update.returning(columns).executeTakeFirst()) }
  })

  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  t.teardown(() => app.close())

  return async (path: string, method = 'GET', json?: unknown) => {
    const body = typeof json === 'string' || json instanceof Buffer ? json : JSON.stringify(json)
    const headers = body ? { 'content-type': 'application/json' } : {}
    const response = await fetch(origin + path, { method, headers, body })
    return { status: response.status, ...(await response.json()) }
  }
}
