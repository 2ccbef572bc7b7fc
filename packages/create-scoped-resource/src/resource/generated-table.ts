import { posix } from 'node:path'
import type { Plan } from '../plan/plan.js'
import type { Paths } from '../project/paths.js'
import type { IdType } from '../wiring/migrated-table.js'
import { type Field, parseFields } from './parse-fields.js'
import { readSignature } from './signature.js'

const SIGNATURE = /: \S+ \S+ \S+ (.+) --(?:scope \S+|no-scope) --table (\S+) --id (\S+)$/

/** What an earlier command recorded of a table, in the schema file that the tables file imports. */
export function generatedTable(
  plan: Plan,
  paths: Paths,
  table: string,
): { id: IdType; fields: Field[] | undefined } | undefined {
  const imports = (plan.read(paths.tables) ?? '').matchAll(/from ['"](\.[^'"]+)\.js['"]/g)
  const [, specs, , id] =
    [...imports]
      .map(([, path]) => plan.read(posix.join(posix.dirname(paths.tables), `${path}.ts`)))
      .map((source) => SIGNATURE.exec(readSignature(source ?? '') ?? ''))
      .find((match) => match?.[2] === table) ?? []
  if (specs === undefined) return undefined
  return { id: id === 'bigint' ? id : 'uuid', fields: fieldsOf(specs.split(' ')) }
}

function fieldsOf(specs: string[]): Field[] | undefined {
  // Every recorded field has a type, so a bare word is part of an enum's value.
  if (specs.some((spec) => !spec.includes(':'))) return undefined
  try {
    return parseFields(specs, undefined)
  } catch {
    // The line has been edited. It is only a comment, so that must not stop another resource.
    return undefined
  }
}
