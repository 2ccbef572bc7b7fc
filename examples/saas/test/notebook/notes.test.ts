import '../support/database.js'
import { InvalidInputError } from '@fastify-scopes/resources'
import t from 'tap'
import { db } from '../../src/db/index.js'
import * as notebook from '../../src/notebook/index.js'
import { userScopeFixture } from '../support/accounts.js'
import { collectEvents } from '../support/events.js'
import { noteFixture, noteInput } from '../support/fixtures/notes.js'

const NOT_FOUND = { code: 'NOT_FOUND' }

async function errorsOf(call: Promise<unknown>) {
  const outcome = await call.catch((error) => error)
  return outcome instanceof InvalidInputError ? outcome.errors : {}
}

t.test('creates and reads notes', async (t) => {
  const scope = await userScopeFixture()
  const input = await noteInput()
  const note = await notebook.createNote(scope, input)

  t.hasStrict(note, input)
  t.strictSame(await notebook.getNote(scope, note.id), note)
})

t.test('takes part in a transaction', async (t) => {
  const scope = await userScopeFixture()
  const input = await noteInput()
  const undone = db.transaction(async (tx) => {
    const note = await notebook.createNote(scope, input, tx)
    t.strictSame(await notebook.getNote(scope, note.id, tx), note)
    throw new Error('undone')
  })

  await t.rejects(undone, /undone/)
  t.strictSame(await notebook.listNotes(scope), { data: [], nextCursor: null })
})

t.test('lists notes a page at a time', async (t) => {
  const scope = await userScopeFixture()
  const first = await noteFixture(scope)
  const second = await noteFixture(scope)

  t.strictSame(await notebook.listNotes(scope, { limit: 1 }), {
    data: [first],
    nextCursor: first.id,
  })
  t.strictSame(await notebook.listNotes(scope, { cursor: first.id }), {
    data: [second],
    nextCursor: null,
  })
})

t.test('refuses a page that is too large', async (t) => {
  const scope = await userScopeFixture()
  t.hasProp(await errorsOf(notebook.listNotes(scope, { limit: 1_000_000 })), 'limit')
})

t.test('updates notes', async (t) => {
  const scope = await userScopeFixture()
  const note = await noteFixture(scope)
  const input = await noteInput()
  await notebook.updateNote(scope, note.id, input)

  t.hasStrict(await notebook.getNote(scope, note.id), input)
})

t.test('deletes notes', async (t) => {
  const scope = await userScopeFixture()
  const note = await noteFixture(scope)
  await notebook.deleteNote(scope, note.id)

  await t.rejects(notebook.getNote(scope, note.id), NOT_FOUND)
})

t.test('publishes each change', async (t) => {
  const scope = await userScopeFixture()
  const heard = await collectEvents(t, (listener) => notebook.subscribeNotes(scope, listener))
  const note = await noteFixture(scope)
  await notebook.updateNote(scope, note.id, await noteInput())
  await notebook.deleteNote(scope, note.id)

  for (const type of ['created', 'updated', 'deleted']) {
    t.strictSame(await heard.next(), { type, id: note.id })
  }
})

t.test('hides notes from another tenant', async (t) => {
  const scope = await userScopeFixture()
  const other = await userScopeFixture()
  const note = await noteFixture(scope)

  t.strictSame((await notebook.listNotes(other)).data, [])
  await t.rejects(notebook.getNote(other, note.id), NOT_FOUND)
  await t.rejects(notebook.updateNote(other, note.id, await noteInput()), NOT_FOUND)
  await t.rejects(notebook.deleteNote(other, note.id), NOT_FOUND)
  await noteFixture(other)
  t.strictSame((await notebook.listNotes(scope)).data, [note])
})

t.test('refuses a caller without a scope', async (t) => {
  const scope = await userScopeFixture()
  const note = await noteFixture(scope)
  const input = await noteInput()
  // @ts-expect-error: only untyped code can get this far
  const nobody: typeof scope = null
  const error = { code: 'FST_SCOPES_MISSING_SCOPE' }

  await t.rejects(notebook.listNotes(nobody), error)
  await t.rejects(notebook.getNote(nobody, note.id), error)
  await t.rejects(notebook.createNote(nobody, input), error)
  await t.rejects(notebook.updateNote(nobody, note.id, input), error)
  await t.rejects(notebook.deleteNote(nobody, note.id), error)
})

t.test('refuses a forged owner', async (t) => {
  const scope = await userScopeFixture()
  const other = await userScopeFixture()
  const note = await noteFixture(scope)
  const forged = { ...(await noteInput()), user_id: other.user?.id }
  const errors = { user_id: ['is not a field that can be set'] }

  t.strictSame(await errorsOf(notebook.createNote(scope, forged)), errors)
  t.strictSame(await errorsOf(notebook.updateNote(scope, note.id, forged)), errors)
  t.strictSame((await notebook.listNotes(other)).data, [])
})
