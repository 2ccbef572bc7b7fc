import { posix } from 'node:path'
import { addBinding } from '../../edit/add-import.js'
import { inTurn } from '../../edit/in-turn.js'
import { removeImports } from '../../edit/remove.js'
import { ProjectFileError } from '../../errors.js'
import { appSources } from '../../project/app-sources.js'
import { formatLike } from '../../render/format-code.js'
import { type Binding, bindingsOf } from '../../syntax/imports.js'
import { descendants } from '../../syntax/nodes.js'
import { parseSource } from '../../syntax/parse-source.js'
import { pageFiles } from '../../wiring/add-pages.js'
import { hasOwnCopy, libFile, PLUMBING } from '../../wiring/plumbing.js'
import type { Work } from '../../wiring/write-template.js'

/** What the packages export of those files. Each other name was the plumbing's own. */
const EXPORTED = new Set(
  `ClientError FieldErrors found InvalidInputError NotFoundError StillReferencedError responses
  useJsonApi faultOf withRule validate validateId withDefaults PAGE_SIZE Page PageOptions
  pageOptionsSchema pageSchema toPage read readEach toBytes toJson write Constraints explainDelete
  explainWrite uuidV7 Choice Choices choicesFrom Control must Unreadable FormView ResourceForm
  findScope setReturnPath takeReturnPath Form fieldErrors hasCode refusalOf usePages`.split(/\s+/),
)
/** These have all of their exports in a module of their own. */
const WHOLE = ['fields', 'controls/index']
/** The name of the app's plugin among the files of its lib. */
export const PLUGIN = 'pages plugin'
/** The files of each share classes or state, so they go together or stay together. */
const GROUPS = [/^(form-|controls\/|resource-form|choices)/, /^(page|navigation|error-pages)/]

export interface MovedLib {
  /** Why each file stays, by its path. */
  readonly kept: ReadonlyMap<string, string>
  /** The names of those that the packages now stand for. */
  readonly moved: readonly string[]
}

interface Use {
  readonly user: string
  /** The name of the file that it imports. */
  readonly used: string
  /** Undefined for what cannot be pointed elsewhere, such as a re-export. */
  readonly binding: Binding | undefined
}

/** Removes the plumbing that holds no edit and that no edit needs, and imports the packages in its place. */
export async function moveLib(
  work: Work,
  isEdited: (name: string, file: string) => boolean,
): Promise<MovedLib> {
  const { plan, project } = work
  const own = Object.keys(PLUMBING).filter((name) => hasOwnCopy(work, name))
  const files = new Map(own.map((name) => [name, libFile(work, name)]))
  if (own.includes('pages')) files.set(PLUGIN, pageFiles(project.paths).plugin)
  const names = new Map([...files].map(([name, file]) => [file, name]))
  const uses = appSources(project.root, { tests: true }).flatMap(({ file }) =>
    usesIn(file, plan.read(file) ?? '', names),
  )

  const kept = new Map(
    [...files].filter(([name, file]) => isEdited(name, file)).map(([name]) => [name, 'edited']),
  )
  // What builds on an edited file would lose the edit. A map's loop also visits what is added to it.
  for (const [name] of kept) {
    const users = uses
      .filter(({ used }) => used === name)
      .flatMap(({ user }) => names.get(user) ?? [])
    for (const other of [...users, ...groupOf(name, files)]) {
      if (!kept.has(other)) kept.set(other, `it works with ${files.get(name)}`)
    }
  }
  const stays = (file: string): boolean => !names.has(file) || kept.has(names.get(file) ?? '')
  for (let count = -1; count !== kept.size; ) {
    count = kept.size
    for (const { user, used, binding } of uses) {
      // The app registers its plugin by the same path as before.
      const isExported =
        used === PLUGIN || (binding && (WHOLE.includes(used) || EXPORTED.has(binding.imported)))
      if (isExported || !stays(user)) continue
      for (const name of [used, ...groupOf(used, files)]) {
        if (!kept.has(name)) kept.set(name, `${user} needs more of it than the package exports`)
      }
    }
  }

  const moved = [...files.keys()].filter((name) => !kept.has(name))
  const repointed = uses.filter(
    ({ user, used }) => stays(user) && used !== PLUGIN && moved.includes(used),
  )
  for (const user of new Set(repointed.map((it) => it.user))) {
    await repoint(
      work,
      user,
      repointed.filter((it) => it.user === user),
    )
  }
  for (const name of moved) if (name !== PLUGIN) plan.remove(files.get(name) ?? '')
  return { moved, kept: new Map([...kept].map(([name, why]) => [files.get(name) ?? name, why])) }
}

function groupOf(name: string, files: ReadonlyMap<string, string>): string[] {
  const group = GROUPS.find((pattern) => pattern.test(name))
  return [...files.keys()].filter((other) => group?.test(other))
}

function usesIn(user: string, source: string, names: ReadonlyMap<string, string>): Use[] {
  const nameAt = (specifier: string): string | undefined =>
    names.get(`${posix.join(posix.dirname(user), specifier).replace(/\.[jt]s$/, '')}.ts`)
  const file = parseSource(source)
  return (file?.program.body ?? []).flatMap((statement): Use[] => {
    const isImport = statement.type === 'ImportDeclaration' && statement.specifiers.length > 0
    const bindings = isImport ? bindingsOf(statement) : [undefined]
    return [...descendants(statement)].flatMap((node) => {
      const used = node.type === 'StringLiteral' && node.value.startsWith('.') && nameAt(node.value)
      return used ? bindings.map((binding) => ({ user, used, binding })) : []
    })
  })
}

async function repoint({ plan, project }: Work, file: string, uses: readonly Use[]): Promise<void> {
  const source = plan.read(file) ?? ''
  const bindings = uses.flatMap(({ used, binding }) =>
    binding ? { ...binding, from: PLUMBING[used]?.[1] ?? '' } : [],
  )
  const edited = inTurn(
    (text) => removeImports(text, ({ local }) => bindings.some((it) => it.local === local)),
    ...bindings.map((binding) => (text: string) => addBinding(text, binding)),
  )(source)
  if (edited === undefined) {
    throw new ProjectFileError(
      file,
      `its imports from ${project.paths.lib} cannot be rewritten. Rewrite them yourself.`,
    )
  }
  const text = await formatLike(source, edited)
  plan.edit(file, () => text, text)
}
