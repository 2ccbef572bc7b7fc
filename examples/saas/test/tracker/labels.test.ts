import '../support/database.js'
import { InvalidInputError } from '@fastify-scopes/resources'
import t from 'tap'
import { db } from '../../src/db/index.js'
import * as tracker from '../../src/tracker/index.js'
import { collectEvents } from '../support/events.js'
import { labelFixture, labelInput } from '../support/fixtures/labels.js'
import { organizationScopeFixture } from '../support/organizations.js'

const NOT_FOUND = { code: 'NOT_FOUND' }

async function errorsOf(call: Promise<unknown>) {
  const outcome = await call.catch((error) => error)
  return outcome instanceof InvalidInputError ? outcome.errors : {}
}

t.test('creates and reads labels', async (t) => {
  const scope = await organizationScopeFixture()
  const input = await labelInput()
  const label = await tracker.createLabel(scope, input)

  t.hasStrict(label, input)
  t.strictSame(await tracker.getLabel(scope, label.id), label)
})

t.test('takes part in a transaction', async (t) => {
  const scope = await organizationScopeFixture()
  const input = await labelInput()
  const undone = db.transaction(async (tx) => {
    const label = await tracker.createLabel(scope, input, tx)
    t.strictSame(await tracker.getLabel(scope, label.id, tx), label)
    throw new Error('undone')
  })

  await t.rejects(undone, /undone/)
  t.strictSame(await tracker.listLabels(scope), { data: [], nextCursor: null })
})

t.test('lists labels a page at a time', async (t) => {
  const scope = await organizationScopeFixture()
  const first = await labelFixture(scope)
  const second = await labelFixture(scope)

  t.strictSame(await tracker.listLabels(scope, { limit: 1 }), {
    data: [first],
    nextCursor: first.id,
  })
  t.strictSame(await tracker.listLabels(scope, { cursor: first.id }), {
    data: [second],
    nextCursor: null,
  })
})

t.test('refuses a page that is too large', async (t) => {
  const scope = await organizationScopeFixture()
  t.hasProp(await errorsOf(tracker.listLabels(scope, { limit: 1_000_000 })), 'limit')
})

t.test('updates labels', async (t) => {
  const scope = await organizationScopeFixture()
  const label = await labelFixture(scope)
  const input = await labelInput()
  await tracker.updateLabel(scope, label.id, input)

  t.hasStrict(await tracker.getLabel(scope, label.id), input)
})

t.test('deletes labels', async (t) => {
  const scope = await organizationScopeFixture()
  const label = await labelFixture(scope)
  await tracker.deleteLabel(scope, label.id)

  await t.rejects(tracker.getLabel(scope, label.id), NOT_FOUND)
})

t.test('publishes each change', async (t) => {
  const scope = await organizationScopeFixture()
  const heard = await collectEvents(t, (listener) => tracker.subscribeLabels(scope, listener))
  const label = await labelFixture(scope)
  await tracker.updateLabel(scope, label.id, await labelInput())
  await tracker.deleteLabel(scope, label.id)

  for (const type of ['created', 'updated', 'deleted']) {
    t.strictSame(await heard.next(), { type, id: label.id })
  }
})

t.test('keeps name unique within a scope', async (t) => {
  const scope = await organizationScopeFixture()
  const input = await labelInput()
  const taken = { name: input.name }
  await tracker.createLabel(scope, input)

  t.strictSame(await errorsOf(labelFixture(scope, taken)), { name: ['is already taken'] })
  await t.resolves(labelFixture(await organizationScopeFixture(), taken))
})

t.test('hides labels from another tenant', async (t) => {
  const scope = await organizationScopeFixture()
  const other = await organizationScopeFixture()
  const label = await labelFixture(scope)

  t.strictSame((await tracker.listLabels(other)).data, [])
  await t.rejects(tracker.getLabel(other, label.id), NOT_FOUND)
  await t.rejects(tracker.updateLabel(other, label.id, await labelInput()), NOT_FOUND)
  await t.rejects(tracker.deleteLabel(other, label.id), NOT_FOUND)
  await labelFixture(other)
  t.strictSame((await tracker.listLabels(scope)).data, [label])
})

t.test('refuses a caller without a scope', async (t) => {
  const scope = await organizationScopeFixture()
  const label = await labelFixture(scope)
  const input = await labelInput()
  // @ts-expect-error: only untyped code can get this far
  const nobody: typeof scope = null
  const error = { code: 'FST_SCOPES_MISSING_SCOPE' }

  await t.rejects(tracker.listLabels(nobody), error)
  await t.rejects(tracker.getLabel(nobody, label.id), error)
  await t.rejects(tracker.createLabel(nobody, input), error)
  await t.rejects(tracker.updateLabel(nobody, label.id, input), error)
  await t.rejects(tracker.deleteLabel(nobody, label.id), error)
})

t.test('refuses a scope that lacks the permission', async (t) => {
  const scope = await organizationScopeFixture()
  const label = await labelFixture(scope)
  const input = await labelInput()
  const without = (denied: string) => ({ ...scope, can: (asked: string) => asked !== denied })
  const error = { code: 'FST_SCOPES_FORBIDDEN' }

  await t.rejects(tracker.listLabels(without('labels:read')), error)
  await t.rejects(tracker.getLabel(without('labels:read'), label.id), error)
  await t.rejects(tracker.createLabel(without('labels:create'), input), error)
  await t.rejects(tracker.updateLabel(without('labels:update'), label.id, input), error)
  await t.rejects(tracker.deleteLabel(without('labels:delete'), label.id), error)
  t.strictSame((await tracker.listLabels(scope)).data, [label])
})

t.test('refuses a forged owner', async (t) => {
  const scope = await organizationScopeFixture()
  const other = await organizationScopeFixture()
  const label = await labelFixture(scope)
  const forged = { ...(await labelInput()), org_id: other.organization?.id }
  const errors = { org_id: ['is not a field that can be set'] }

  t.strictSame(await errorsOf(tracker.createLabel(scope, forged)), errors)
  t.strictSame(await errorsOf(tracker.updateLabel(scope, label.id, forged)), errors)
  t.strictSame((await tracker.listLabels(other)).data, [])
})
