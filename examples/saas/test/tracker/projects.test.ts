import '../support/database.js'
import { InvalidInputError } from '@fastify-scopes/resources'
import t from 'tap'
import { db } from '../../src/db/index.js'
import * as tracker from '../../src/tracker/index.js'
import { collectEvents } from '../support/events.js'
import { projectFixture, projectInput } from '../support/fixtures/projects.js'
import { organizationScopeFixture } from '../support/organizations.js'

const NOT_FOUND = { code: 'NOT_FOUND' }

async function errorsOf(call: Promise<unknown>) {
  const outcome = await call.catch((error) => error)
  return outcome instanceof InvalidInputError ? outcome.errors : {}
}

t.test('creates and reads projects', async (t) => {
  const scope = await organizationScopeFixture()
  const input = await projectInput()
  const project = await tracker.createProject(scope, input)

  t.hasStrict(project, input)
  t.strictSame(await tracker.getProject(scope, project.id), project)
})

t.test('takes part in a transaction', async (t) => {
  const scope = await organizationScopeFixture()
  const input = await projectInput()
  const undone = db.transaction(async (tx) => {
    const project = await tracker.createProject(scope, input, tx)
    t.strictSame(await tracker.getProject(scope, project.id, tx), project)
    throw new Error('undone')
  })

  await t.rejects(undone, /undone/)
  t.strictSame(await tracker.listProjects(scope), { data: [], nextCursor: null })
})

t.test('lists projects a page at a time', async (t) => {
  const scope = await organizationScopeFixture()
  const first = await projectFixture(scope)
  const second = await projectFixture(scope)

  t.strictSame(await tracker.listProjects(scope, { limit: 1 }), {
    data: [first],
    nextCursor: first.id,
  })
  t.strictSame(await tracker.listProjects(scope, { cursor: first.id }), {
    data: [second],
    nextCursor: null,
  })
})

t.test('refuses a page that is too large', async (t) => {
  const scope = await organizationScopeFixture()
  t.hasProp(await errorsOf(tracker.listProjects(scope, { limit: 1_000_000 })), 'limit')
})

t.test('updates projects', async (t) => {
  const scope = await organizationScopeFixture()
  const project = await projectFixture(scope)
  const input = await projectInput()
  await tracker.updateProject(scope, project.id, input)

  t.hasStrict(await tracker.getProject(scope, project.id), input)
})

t.test('deletes projects', async (t) => {
  const scope = await organizationScopeFixture()
  const project = await projectFixture(scope)
  await tracker.deleteProject(scope, project.id)

  await t.rejects(tracker.getProject(scope, project.id), NOT_FOUND)
})

t.test('publishes each change', async (t) => {
  const scope = await organizationScopeFixture()
  const heard = await collectEvents(t, (listener) => tracker.subscribeProjects(scope, listener))
  const project = await projectFixture(scope)
  await tracker.updateProject(scope, project.id, await projectInput())
  await tracker.deleteProject(scope, project.id)

  for (const type of ['created', 'updated', 'deleted']) {
    t.strictSame(await heard.next(), { type, id: project.id })
  }
})

t.test('keeps name unique within a scope', async (t) => {
  const scope = await organizationScopeFixture()
  const input = await projectInput()
  const taken = { name: input.name }
  await tracker.createProject(scope, input)

  t.strictSame(await errorsOf(projectFixture(scope, taken)), { name: ['is already taken'] })
  await t.resolves(projectFixture(await organizationScopeFixture(), taken))
})

t.test('searches name', async (t) => {
  const scope = await organizationScopeFixture()
  await projectFixture(scope)
  const project = await projectFixture(scope, { name: 'A needle in here' })

  t.strictSame((await tracker.listProjects(scope, { q: 'NEED' })).data, [project])
})

t.test('hides projects from another tenant', async (t) => {
  const scope = await organizationScopeFixture()
  const other = await organizationScopeFixture()
  const project = await projectFixture(scope)

  t.strictSame((await tracker.listProjects(other)).data, [])
  await t.rejects(tracker.getProject(other, project.id), NOT_FOUND)
  await t.rejects(tracker.updateProject(other, project.id, await projectInput()), NOT_FOUND)
  await t.rejects(tracker.deleteProject(other, project.id), NOT_FOUND)
  await projectFixture(other)
  t.strictSame((await tracker.listProjects(scope)).data, [project])
})

t.test('refuses a caller without a scope', async (t) => {
  const scope = await organizationScopeFixture()
  const project = await projectFixture(scope)
  const input = await projectInput()
  // @ts-expect-error: only untyped code can get this far
  const nobody: typeof scope = null
  const error = { code: 'FST_SCOPES_MISSING_SCOPE' }

  await t.rejects(tracker.listProjects(nobody), error)
  await t.rejects(tracker.getProject(nobody, project.id), error)
  await t.rejects(tracker.createProject(nobody, input), error)
  await t.rejects(tracker.updateProject(nobody, project.id, input), error)
  await t.rejects(tracker.deleteProject(nobody, project.id), error)
})

t.test('refuses a scope that lacks the permission', async (t) => {
  const scope = await organizationScopeFixture()
  const project = await projectFixture(scope)
  const input = await projectInput()
  const without = (denied: string) => ({ ...scope, can: (asked: string) => asked !== denied })
  const error = { code: 'FST_SCOPES_FORBIDDEN' }

  await t.rejects(tracker.listProjects(without('projects:read')), error)
  await t.rejects(tracker.getProject(without('projects:read'), project.id), error)
  await t.rejects(tracker.createProject(without('projects:create'), input), error)
  await t.rejects(tracker.updateProject(without('projects:update'), project.id, input), error)
  await t.rejects(tracker.deleteProject(without('projects:delete'), project.id), error)
  t.strictSame((await tracker.listProjects(scope)).data, [project])
})

t.test('refuses a forged owner', async (t) => {
  const scope = await organizationScopeFixture()
  const other = await organizationScopeFixture()
  const project = await projectFixture(scope)
  const forged = { ...(await projectInput()), org_id: other.organization?.id }
  const errors = { org_id: ['is not a field that can be set'] }

  t.strictSame(await errorsOf(tracker.createProject(scope, forged)), errors)
  t.strictSame(await errorsOf(tracker.updateProject(scope, project.id, forged)), errors)
  t.strictSame((await tracker.listProjects(other)).data, [])
})
