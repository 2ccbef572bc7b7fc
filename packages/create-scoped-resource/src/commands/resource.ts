import { planResource } from '../change/plan-resource.js'
import type { Command, Flag } from '../input/command.js'
import { htmlLayer } from '../resource/html-layer.js'
import { contextLayer, jsonLayer, type Layer, schemaLayer } from '../resource/layers.js'
import { liveLayer } from '../resource/live-layer.js'

export const UNIQUE_FLAG: Flag = {
  type: 'string',
  multiple: true,
  value: '<a,b>',
  help: 'Fields that are unique together, within the scope',
}

const DETAILS = `A field is name[:type][:modifier]... The types:
  string (the default), text, integer, bigint, float, decimal, boolean, date, time, datetime,
  uuid, json, binary, enum:draft:published, array:string, references:posts, member, author
The modifiers: unique, optional, redact, index, search, cascade, default=VALUE

context builds on schema, json and html on context, and live on html. To add a layer, give the
name alone, as in 'html Post'. Your edits to the earlier files are kept.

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
      public: { type: 'boolean', help: 'With --no-scope: anyone may write the rows too' },
      parent: {
        type: 'string',
        value: '<Name>',
        help: 'The resource that these rows are nested in',
      },
      unique: UNIQUE_FLAG,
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
