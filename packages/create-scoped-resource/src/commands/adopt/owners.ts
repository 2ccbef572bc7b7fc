import { UsageError } from '../../errors.js'
import type { CommandInput } from '../../input/command.js'
import type { Project } from '../../project/load-project.js'
import { checkScopeName } from '../../wiring/check-scope-name.js'

/** What is known of each scope before the database is read. */
export type Owners = Record<
  string,
  { schemaKey?: string; schemaTable?: string | null; parent?: string }
>

const EXAMPLE = '--scope organization=organizations'

/** Those of the config, if the app has one, with the tables that `--scope name=table` gives. */
export async function readOwners(
  { flags, ask }: CommandInput,
  project: Project | undefined,
): Promise<Owners> {
  const owners = new Map<string, Owners[string]>(
    project?.scopes.map(({ name, schemaKey, schemaTable, parent }) => [
      name,
      { schemaKey, schemaTable, parent: parent?.name },
    ]),
  )
  const isKnown = [...owners.values()].some((it) => it.schemaKey || it.schemaTable)
  const asked = async (): Promise<string[]> => {
    const missing = `Name each kind of owner and its table, as in: adopt ${EXAMPLE} --scope user=users`
    return (await ask({ prompt: 'Owners, such as team=teams user=users', missing })).split(/\s+/)
  }
  const pairs = Array.isArray(flags.scope) ? flags.scope : isKnown ? [] : await asked()
  const given: { name: string }[] = []
  for (const pair of pairs) {
    const [, name, schemaTable] = /^([^=]+)=(.+)$/s.exec(pair) ?? []
    if (!name) throw new UsageError(`'${pair}' is not name=table. Write as in: ${EXAMPLE}`)
    if (given.some((it) => it.name === name)) {
      throw new UsageError(`The scope '${name}' is given twice. Keep one.`)
    }
    checkScopeName(name, { scopes: given })
    if (project && !owners.has(name)) {
      throw new UsageError(
        `${project.configFile} has no scope '${name}'. Define it there, or with the command 'scope ${name}'.`,
      )
    }
    given.push({ name })
    owners.set(name, { ...owners.get(name), schemaTable })
  }
  return Object.fromEntries(owners)
}
