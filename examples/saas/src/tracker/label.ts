// Generated as: Tracker Label labels name:string:unique --scope organization --table labels --id uuid

import { listOf } from '@fastify-scopes/resources'
import * as field from '@fastify-scopes/resources/fields'
import { type Static, Type } from '@sinclair/typebox'
import type { Generated } from 'kysely'

export interface LabelsTable {
  org_id: string
  id: Generated<string>
  name: string
  created_at: Generated<Date>
  updated_at: Generated<Date>
}

export const LabelId = field.uuid()

/** What the context returns and the API shows. */
export const Label = Type.Object({
  id: LabelId,
  name: field.string(),
  created_at: field.datetime(),
  updated_at: field.datetime(),
})
export type Label = Static<typeof Label>

/** What a caller may set. */
export const LabelInput = Type.Object(
  {
    name: field.string(),
  },
  { additionalProperties: false },
)
export type LabelInput = Static<typeof LabelInput>

export const LabelChanges = Type.Partial(LabelInput)
export type LabelChanges = Static<typeof LabelChanges>

/** What the list takes: paging, a filter for each field, and an order. */
export const LabelList = listOf(Label)
export type LabelList = Static<typeof LabelList>
