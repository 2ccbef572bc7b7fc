// Generated as: Notebook Note notes title:string body:text --scope user --table notes --id uuid

import { listOf } from '@fastify-scopes/resources'
import * as field from '@fastify-scopes/resources/fields'
import { type Static, Type } from '@sinclair/typebox'
import type { Generated } from 'kysely'

export interface NotesTable {
  user_id: string
  id: Generated<string>
  title: string
  body: string
  created_at: Generated<Date>
  updated_at: Generated<Date>
}

export const NoteId = field.uuid()

/** What the context returns and the API shows. */
export const Note = Type.Object({
  id: NoteId,
  title: field.string(),
  body: field.text(),
  created_at: field.datetime(),
  updated_at: field.datetime(),
})
export type Note = Static<typeof Note>

/** What a caller may set. */
export const NoteInput = Type.Object(
  {
    title: field.string(),
    body: field.text(),
  },
  { additionalProperties: false },
)
export type NoteInput = Static<typeof NoteInput>

export const NoteChanges = Type.Partial(NoteInput)
export type NoteChanges = Static<typeof NoteChanges>

/** What the list takes: paging, a filter for each field, and an order. */
export const NoteList = listOf(Note)
export type NoteList = Static<typeof NoteList>
