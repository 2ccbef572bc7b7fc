import { Readable } from 'node:stream'
import type { FastifyInstance } from 'fastify'
import { TooManyExportsError } from '../errors.js'
import { organizationChanges } from '../organization-queries.js'
import { assertUser, readCallerIds } from '../scope.js'
import type { Lifecycle, Settings } from './api-options.js'
import { present } from './organization-routes.js'
import * as schemas from './schemas.js'

/** An export holds a connection of the pool for as long as its reader takes. */
const EXPORTS_AT_ONCE = 2
const STALLED_MS = 30_000
const LINES = 'application/x-ndjson'

const tags = ['organizations']

const remove = {
  tags,
  summary: 'Delete an organization with all of its data',
  response: schemas.none,
}
const download = {
  tags,
  summary: "Export an organization's data, as one { table, row } to a line",
  response: { 200: { content: { [LINES]: { schema: schemas.text } } }, '4xx': schemas.refusal },
}

export function addLifecycleRoutes(
  app: FastifyInstance,
  settings: Settings,
  lifecycle: Lifecycle,
): void {
  const { organizations, path, scope, roles } = settings
  const config = { scope }
  const update = {
    tags,
    summary: 'Rename an organization',
    body: schemas.body(organizationChanges),
    response: schemas.one(200, schemas.organization(roles)),
  }
  const exporting = new Set<string>()

  app.patch<{ Body: { name?: string; slug?: string } }>(
    '',
    { config, schema: schemas.named(path, 'update', update) },
    async (request) => ({
      data: present(await organizations.update(request.requireScope(scope), request.body)),
    }),
  )

  app.delete(
    '',
    { config, schema: schemas.named(path, 'delete', remove) },
    async (request, reply) => {
      const member = request.requireScope(scope)
      assertUser(member)
      await lifecycle.requireRecentLogIn(request)
      await lifecycle.delete(member)
      reply.code(204)
    },
  )

  app.get(
    '/export',
    // A HEAD would read every row for nothing.
    { config, exposeHeadRoute: false, schema: schemas.named(path, 'export', download) },
    async (request, reply) => {
      const member = request.requireScope(scope)
      const { organizationId } = readCallerIds(member)
      const lines = await lifecycle.export(member)
      if (exporting.has(organizationId) || exporting.size >= EXPORTS_AT_ONCE) {
        reply.header('retry-after', '10')
        throw new TooManyExportsError()
      }
      exporting.add(organizationId)
      const stalled = setTimeout(() => reply.raw.destroy(), STALLED_MS)
      const body = Readable.from(watched(lines, stalled), { objectMode: false })
      body.once('close', () => {
        clearTimeout(stalled)
        exporting.delete(organizationId)
      })
      // Also where a hook fails before the body is piped.
      if (reply.raw.destroyed) body.destroy()
      else reply.raw.once('close', () => body.destroy())
      return reply
        .type(LINES)
        .header('cache-control', 'no-store')
        .header('content-disposition', 'attachment; filename="export.ndjson"')
        .send(body)
    },
  )
}

async function* watched(
  lines: AsyncIterable<string>,
  timer: NodeJS.Timeout,
): AsyncIterable<string> {
  for await (const line of lines) {
    timer.refresh()
    yield line
  }
}
