import type { Listener } from '@fastify-scopes/live'
import {
  type Constraints,
  explainDelete,
  explainWrite,
  found,
  type Page,
  read,
  readList,
  validate,
  validateId,
} from '@fastify-scopes/resources'
import { sql } from 'kysely'
import type { Scope } from '../accounts/scope.js'
import { db } from '../db/index.js'
import { live } from '../db/live.js'
import { type Note, NoteChanges, NoteId, NoteInput, NoteList } from './note.js'

const columns = [
  'id',
  'title',
  'body',
  read('created_at', 'datetime'),
  read('updated_at', 'datetime'),
] as const

const constraints: Constraints = {}

/** Where each change to the scope's notes is published. */
export function notesTopic(scope: Scope) {
  return live.topic('notes', { user: scope.user?.id })
}

/** Hears the changes that any process commits. It resolves to a function that unsubscribes. */
export async function subscribeNotes(scope: Scope, listener: Listener): Promise<() => void> {
  return notesTopic(scope).subscribe(listener)
}

// Each function below takes the `tx` of `db.transaction` last, to run in that transaction.

/** One page at a time, oldest first unless it is sorted. */
export async function listNotes(
  scope: Scope,
  options: NoteList = {},
  tx = db,
): Promise<Page<Note>> {
  const list = readList(NoteList, options)
  return list.page('notes', tx.for(scope, list.handle).selectFrom('notes').select(columns))
}

export async function getNote(scope: Scope, id: string, tx = db): Promise<Note> {
  const note = await tx
    .for(scope)
    .selectFrom('notes')
    .select(columns)
    .where('id', '=', validateId(NoteId, id))
    .executeTakeFirst()
  return found(note)
}

export async function createNote(scope: Scope, input: NoteInput, tx = db): Promise<Note> {
  const values = validate(NoteInput, input)
  const scoped = tx.for(scope)
  const [note] = await notesTopic(scope)
    .write(scoped, 'created', (handle) =>
      handle.insertInto('notes').values(values).returning(columns),
    )
    .catch(explainWrite(scoped, constraints, values))
  return found(note)
}

/** Changes the given fields, and leaves the rest. */
export async function updateNote(
  scope: Scope,
  id: string,
  changes: NoteChanges,
  tx = db,
): Promise<Note> {
  const values = validate(NoteChanges, changes)
  const scoped = tx.for(scope)
  const [note] = await notesTopic(scope)
    .write(scoped, 'updated', (handle) =>
      handle
        .updateTable('notes')
        .set(values)
        .set('updated_at', sql`now()`)
        .where('id', '=', validateId(NoteId, id))
        .returning(columns),
    )
    .catch(explainWrite(scoped, constraints, values))
  return found(note)
}

export async function deleteNote(scope: Scope, id: string, tx = db): Promise<Note> {
  const scoped = tx.for(scope)
  const [note] = await notesTopic(scope)
    .write(scoped, 'deleted', (handle) =>
      handle.deleteFrom('notes').where('id', '=', validateId(NoteId, id)).returning(columns),
    )
    .catch(explainDelete)
  return found(note)
}
