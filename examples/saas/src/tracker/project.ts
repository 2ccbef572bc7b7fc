// Generated as: Tracker Project projects name:string:unique:search description:text:optional --scope organization --table projects --id uuid

import { listOf } from '@fastify-scopes/resources'
import * as field from '@fastify-scopes/resources/fields'
import { type Static, Type } from '@sinclair/typebox'
import type { Generated } from 'kysely'

export interface ProjectsTable {
  org_id: string
  id: Generated<string>
  name: string
  description: string | null
  created_at: Generated<Date>
  updated_at: Generated<Date>
}

export const ProjectId = field.uuid()

/** What the context returns and the API shows. */
export const Project = Type.Object({
  id: ProjectId,
  name: field.string(),
  description: field.nullable(field.text()),
  created_at: field.datetime(),
  updated_at: field.datetime(),
})
export type Project = Static<typeof Project>

/** What a caller may set. */
export const ProjectInput = Type.Object(
  {
    name: field.string(),
    description: field.optional(field.text()),
  },
  { additionalProperties: false },
)
export type ProjectInput = Static<typeof ProjectInput>

export const ProjectChanges = Type.Partial(ProjectInput)
export type ProjectChanges = Static<typeof ProjectChanges>

/** What the list takes: paging, a filter for each field, and an order. */
export const ProjectList = listOf(Project, { search: ['name'] })
export type ProjectList = Static<typeof ProjectList>
