import { join } from 'node:path'
import { access, allOf, anyOf, through, where } from '../../../kysely/src/rules/rule.js'
import { messageOf, ProjectFileError } from '../errors.js'
import { evaluateModule } from './evaluate-module.js'

/** Each is plain data, as the Kysely helper's functions make it. */
export type Rules = Readonly<Record<string, unknown>>

/** Runs the file that exports `tables`. */
export async function loadRules(root: string, file: string): Promise<Rules> {
  try {
    const { tables } = await evaluateModule(join(root, file), {
      '@fastify-scopes/kysely': { access, allOf, anyOf, through, where },
    })
    if (typeof tables === 'object' && tables !== null) return { ...tables }
    throw new Error(
      'it exports no `tables`. Export the rules from it, or set paths.tables in the config.',
    )
  } catch (error) {
    throw new ProjectFileError(file, messageOf(error))
  }
}
