import type { Command } from '../input/command.js'
import { htmlLayer } from '../resource/html-layer.js'
import { contextLayer, jsonLayer, type Layer, schemaLayer } from '../resource/layers.js'
import { liveLayer } from '../resource/live-layer.js'
import { planResource } from '../resource/plan-resource.js'

const DETAILS = `A field is name[:type][:unique][:optional][:redact]. The types:
  string (the default), text, integer, bigint, float, decimal, boolean, date, time, datetime,
  uuid, json, binary, enum:draft:published, array:string, references:posts

context builds on schema, json and html on context, and live on html. Run them in any order with
the same arguments, and your edits to the earlier files are kept.

With --from-table, the names may be left out, and a field is name[:redact], to choose the columns.`

function resourceCommand(name: string, summary: string, layers: readonly Layer[]): Command {
  return {
    name,
    summary,
    example: `${name} Blog Post posts title:string body:text`,
    usage: `${name} [Context] <Name> [plural] <field>...`,
    details: DETAILS,
    flags: {
      scope: {
        type: 'string',
        value: '<name>',
        help: 'The scope that owns the rows, if not the default',
      },
      'no-scope': {
        type: 'boolean',
        help: 'The rows belong to nobody, and every scope may read them',
      },
      id: { type: 'string', value: '<type>', help: 'uuid (version 7, the default) or bigint' },
      table: { type: 'string', value: '<name>', help: "The table's name, if not the plural" },
      'from-table': {
        type: 'string',
        value: '<table>',
        help: 'Take the fields and the rule from a table in the database of DATABASE_URL',
      },
      'no-migration': { type: 'boolean', help: 'Write no migration' },
    },
    plan: (input) => planResource(input, layers),
  }
}

export const schemaCommand = resourceCommand(
  'schema',
  'Add a migration, a table type and TypeBox schemas',
  [schemaLayer],
)

export const contextCommand = resourceCommand(
  'context',
  'Add a schema, its scoped functions, fixtures and tests',
  [schemaLayer, contextLayer],
)

export const jsonCommand = resourceCommand(
  'json',
  'Add a context, its JSON routes and their tests',
  [schemaLayer, contextLayer, jsonLayer],
)

export const htmlCommand = resourceCommand('html', 'Add a context, its pages and their tests', [
  schemaLayer,
  contextLayer,
  htmlLayer,
])

export const liveCommand = resourceCommand(
  'live',
  'Add the same pages, which follow changes by themselves',
  [schemaLayer, contextLayer, htmlLayer, liveLayer],
)
