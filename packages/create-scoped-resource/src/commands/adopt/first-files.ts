import type { Inference } from '../../../../kysely/src/adopt/infer-tables.js'
import { camelCase, pascalCase } from '../../names/words.js'
import type { Plan } from '../../plan/plan.js'
import { openProject, type Project } from '../../project/load-project.js'
import { dataCode } from '../../render/literal.js'
import { renderFor } from '../../wiring/write-template.js'
import { findLayout } from './find-layout.js'
import type { Owners } from './owners.js'

const SCHEMA_TYPES = new Map<string | undefined, 'uuid' | 'bigint' | 'integer' | 'text'>([
  ['uuid', 'uuid'],
  ['bigint', 'bigint'],
  ['integer', 'integer'],
  ['smallint', 'integer'],
  ['text', 'text'],
  ['character varying', 'text'],
])

/** Writes the config, whose resolvers admit nobody yet, and the module that exports `db`. */
export async function addFirstFiles(
  plan: Plan,
  owners: Owners,
  found: Inference['scopes'],
): Promise<Project> {
  const { configFile, paths, instance } = findLayout(plan.root)
  const names = Object.keys(owners)
  const scopes = names.map((name) => ({
    name,
    key: camelCase(name),
    type: `${pascalCase(name)}Scope`,
    default: name === 'user' || names.length === 1,
    parent: name !== 'user' && names.includes('user') ? 'user' : undefined,
    accessPath: [camelCase(name), 'id'],
    schemaKey: found[name]?.schemaKey,
    schemaType: SCHEMA_TYPES.get(found[name]?.schemaType),
    schemaTable: owners[name]?.schemaTable,
    resolve: () => null,
  }))
  // The first resolver gives its children's their types.
  scopes.sort((a, b) => Number(b.default) - Number(a.default))
  const definitions = Object.fromEntries(scopes.map((scope) => [scope.name, scope]))
  const project = openProject({ root: plan.root, configFile }, { scopes: definitions, paths })

  const work = { project, plan }
  const config = { scopes, paths: dataCode(paths) }
  plan.create(configFile, await renderFor(work, configFile, 'adopt/scopes.config.ts', config))
  const data = { config: configFile, tables: paths.tables, instance }
  const database = await renderFor(work, paths.database, 'adopt/database.ts', data)
  if (instance) plan.create(paths.database, database)
  else
    plan.notes.push(`Create ${paths.database}, with your own \`kysely\`:\n\n${database.trimEnd()}`)
  plan.next.push(`Fill in each \`resolve\` in ${configFile}.`)
  return project
}
