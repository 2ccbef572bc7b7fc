import { UsageError } from '../errors.js'
import { suggest } from '../input/suggest.js'
import { camelCase, snakeCase } from '../names/words.js'
import type { Work } from '../wiring/write-template.js'
import { type Files, filesOf } from './files.js'
import { type Names, namesOf } from './names.js'
import { type Field, parseFields } from './parse-fields.js'
import { joinsOf, type Recipe, recipesOf } from './recipe.js'

/** Another generated resource, as far as its recipe and its files tell. */
export interface Relative {
  readonly recipe: Recipe
  readonly names: Names
  readonly files: Files
  /** Undefined if it came from a table, or its signature has been edited. */
  readonly fields: readonly Field[] | undefined
  /** The name of its scope. */
  readonly scope: string | undefined
  /** The field and the route param by which another resource refers to it: `project_id`, `projectId`. */
  readonly column: string
  readonly param: string
  readonly hasContext: boolean
  /** Whether its list takes filters. One from the first release is only paged. */
  readonly hasList: boolean
  /** Whether its functions take a transaction. Those of the first release do not. */
  readonly takesTx: boolean
  readonly hasRoutes: boolean
  readonly hasPages: boolean
  readonly isLive: boolean
}

export function relativesOf(work: Work): Relative[] {
  return recipesOf(work).flatMap((recipe) => {
    // The signature is only a comment, so an edit to it must not stop another resource.
    const names = orNothing(() => namesOf(recipe))
    const files = names && orNothing(() => filesOf(work.project.paths, names))
    if (!names || files?.schema !== recipe.file) return []
    const has = (file: string): boolean => work.plan.read(file) !== undefined
    return {
      recipe,
      names,
      files,
      fields: recipe.flags['from-table']
        ? undefined
        : orNothing(() => parseFields(recipe.fields, undefined)),
      scope: recipe.flags.scope?.toString(),
      column: columnFor(names),
      param: `${camelCase(names.singular)}Id`,
      hasContext: has(files.context),
      hasList: takesFilters(work, files),
      takesTx: /\btx\b/.test(work.plan.read(files.context) ?? ''),
      hasRoutes: has(files.routes),
      hasPages: has(files.pages),
      isLive: has(files.events),
    }
  })
}

/** The fields that its signature marks. It can be told without the database. */
export function redactedBy({ recipe, fields }: Relative): string[] {
  const marked = recipe.fields.filter((spec) => spec.split(':').includes('redact'))
  return (
    fields?.filter(({ redact }) => redact).map(({ name }) => name) ??
    marked.map((spec) => spec.replace(/:.*/s, ''))
  )
}

export function columnFor({ singular }: Names): string {
  return `${snakeCase(singular)}_id`
}

export function takesFilters({ plan }: Work, files: Files): boolean {
  return plan.read(files.schema)?.includes('listOf(') ?? true
}

export function relativeAt(work: Work, table: string): Relative | undefined {
  return relativesOf(work).find(({ recipe }) => recipe.table === table)
}

/** By `Name`, `Context.Name` or its table. */
export function findRelative(work: Work, name: string): Relative {
  const all = relativesOf(work)
  const found = all.filter(({ recipe: { context, singular, table } }) =>
    [singular, `${context}.${singular}`, table].includes(name),
  )
  const [first, second] = found
  if (first && !second) return first
  throw new UsageError(
    first
      ? `Several resources are called '${name}'. Give the table: ${found.map((it) => it.recipe.table).join(' or ')}.`
      : `No resource is called '${name}'. ` +
          (all.length > 0
            ? suggest(
                name,
                all.map(({ names }) => names.singular),
              )
            : 'Generate it first.'),
  )
}

export function childrenOf(work: Work, table: string): Relative[] {
  return relativesOf(work).filter(({ recipe }) => recipe.flags.parent === table)
}

/** The resources that `join` has put under this one. */
export function joinedTo(work: Work, table: string): Relative[] {
  return joinsOf(work).flatMap(({ near, far }) => (near === table && relativeAt(work, far)) || [])
}

function orNothing<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}
