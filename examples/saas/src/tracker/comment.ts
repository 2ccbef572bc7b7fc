// Generated as: Tracker Comment comments issue_id:references:issues:cascade body:text author_id:author:optional --scope organization --table comments --id uuid --parent issues

import { listOf } from '@fastify-scopes/resources'
import * as field from '@fastify-scopes/resources/fields'
import { type Static, Type } from '@sinclair/typebox'
import type { Generated } from 'kysely'

export interface CommentsTable {
  org_id: string
  id: Generated<string>
  issue_id: string
  body: string
  author_id: string | null
  created_at: Generated<Date>
  updated_at: Generated<Date>
}

export const CommentId = field.uuid()

/** What the context returns and the API shows. */
export const Comment = Type.Object({
  id: CommentId,
  issue_id: field.uuid(),
  body: field.text(),
  author_id: field.nullable(field.uuid()),
  created_at: field.datetime(),
  updated_at: field.datetime(),
})
export type Comment = Static<typeof Comment>

/** What a caller may set. */
export const CommentInput = Type.Object(
  {
    issue_id: field.uuid(),
    body: field.text(),
  },
  { additionalProperties: false },
)
export type CommentInput = Static<typeof CommentInput>

export const CommentChanges = Type.Partial(CommentInput)
export type CommentChanges = Static<typeof CommentChanges>

/** What the list takes: paging, a filter for each field, and an order. */
export const CommentList = listOf(Comment)
export type CommentList = Static<typeof CommentList>
