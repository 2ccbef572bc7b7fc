// Generated as: Tracker Issue issues project_id:references:projects:cascade title:string:search body:text:optional:search state:enum:open:in_progress:done:default=open:index assignee_id:member:optional author_id:author:optional due_on:date:optional:index --scope organization --table issues --id uuid --parent projects

import { listOf } from '@fastify-scopes/resources'
import * as field from '@fastify-scopes/resources/fields'
import { type Static, Type } from '@sinclair/typebox'
import type { ColumnType, Generated } from 'kysely'

export interface IssuesTable {
  org_id: string
  id: Generated<string>
  project_id: string
  title: string
  body: string | null
  state: Generated<'open' | 'in_progress' | 'done'>
  assignee_id: string | null
  due_on: ColumnType<Date | null, string | null, string | null>
  author_id: string | null
  created_at: Generated<Date>
  updated_at: Generated<Date>
}

export const IssueId = field.uuid()

/** What the context returns and the API shows. */
export const Issue = Type.Object({
  id: IssueId,
  project_id: field.uuid(),
  title: field.string(),
  body: field.nullable(field.text()),
  state: field.oneOf(['open', 'in_progress', 'done']),
  assignee_id: field.nullable(field.uuid()),
  due_on: field.nullable(field.date()),
  author_id: field.nullable(field.uuid()),
  created_at: field.datetime(),
  updated_at: field.datetime(),
})
export type Issue = Static<typeof Issue>

/** What a caller may set. */
export const IssueInput = Type.Object(
  {
    project_id: field.uuid(),
    title: field.string(),
    body: field.optional(field.text()),
    state: field.withDefault(field.oneOf(['open', 'in_progress', 'done']), 'open'),
    assignee_id: field.optional(field.uuid()),
    due_on: field.optional(field.date()),
  },
  { additionalProperties: false },
)
export type IssueInput = Static<typeof IssueInput>

export const IssueChanges = Type.Partial(IssueInput)
export type IssueChanges = Static<typeof IssueChanges>

/** What the list takes: paging, a filter for each field, and an order. */
export const IssueList = listOf(Issue, { search: ['title', 'body'] })
export type IssueList = Static<typeof IssueList>
