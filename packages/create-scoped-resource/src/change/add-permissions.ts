import { GeneratorError, UsageError } from '../errors.js'
import type { CommandInput } from '../input/command.js'
import type { Plan } from '../plan/plan.js'
import { addressesIn } from '../resource/addresses.js'
import { checksOf } from '../resource/checks.js'
import { joinedTo, type Relative, redactedBy, relativesOf } from '../resource/relatives.js'
import { type Resource, redactedIn, typedSecrets } from '../resource/resource.js'
import { hasCan } from '../resource/scope-type.js'
import { declarationOf, declaredNames } from '../syntax/nodes.js'
import { parseSource, textOf } from '../syntax/parse-source.js'
import { recordRedacted } from '../wiring/redacted.js'
import type { Work } from '../wiring/write-template.js'
import { mergeRendering } from './merge-rendering.js'
import { renderJoin } from './render-join.js'
import { type Rendering, renderLayers, resourceOf } from './rendering.js'

const PERMISSION = /['"]\w+:(read|create|update|delete)['"]/
const CREATES =
  /<a (?:class="[^"]*" )?href="<%= it\.path %>\/new".*?<\/a>|<p>Create the first .*?<\/p>/g
const UPDATES = /<a (?:class="[^"]*" )?href="<%= it\.path %>\/<%= row\.id %>\/edit".*?<\/a>/g

/**
 * Gives the resources of each scope that has `can` their checks, and lists every resource's
 * redacted fields. Returns the names of those in which something is left to the user.
 */
export async function addPermissions(work: Work, env = process.env): Promise<string[]> {
  const { project, plan } = work
  const input: CommandInput = {
    args: [],
    flags: {},
    cwd: project.root,
    env,
    ask: ({ missing }) => Promise.reject(new UsageError(missing)),
  }
  const unfinished: string[] = []
  for (const relative of relativesOf(work)) {
    const { table, singular } = relative.names
    await recordRedacted(work, table, [
      ...redactedBy(relative),
      ...writeOnlyIn(plan.read(relative.files.schema) ?? ''),
    ])
    const scope = project.scopes.find(({ name }) => name === relative.scope)
    if (!scope || !hasCan(scope, plan)) continue
    const isDone = await addChecks(work, input, relative).catch((error) => {
      // Its signature has been edited, or its table cannot be read.
      if (!(error instanceof GeneratorError)) throw error
      plan.notes.push(`${singular} checks no permission yet. ${error.message}`)
      return false
    })
    if (!isDone) unfinished.push(singular)
  }
  return unfinished
}

async function addChecks(work: Work, input: CommandInput, relative: Relative): Promise<boolean> {
  const { plan } = work
  const { recipe, files } = relative
  const flags = { ...recipe.flags, 'no-migration': true }
  const resource = await resourceOf(work, { ...recipe, flags }, input)
  const render = async (given: Resource): Promise<Rendering> => {
    const texts = [...(await renderLayers(work, given))]
    for (const far of joinedTo(work, recipe.table)) {
      texts.push(...(await renderJoin(work, input, relative, far, given)).files)
    }
    return new Map(texts)
  }
  const secrets = typedSecrets(resource, plan)
  const before = await render({ ...resource, secrets, checks: checksOf(recipe.table) })
  const after = await render({ ...resource, addresses: addressesIn(relative.scope) })

  if (plan.read(files.rowsView) === undefined) guardList(plan, resource)
  // To merge a change into a file that has it could make it twice.
  const lacking = [...after].filter(([file]) => !PERMISSION.test(plan.read(file) ?? ''))
  const unmerged = await mergeRendering(
    plan,
    new Map(lacking.map(([file, text]) => [file, before.get(file) ?? text])),
    new Map(lacking),
  )
  await recordRedacted(work, recipe.table, redactedIn(resource, plan))

  const unchecked = uncheckedIn(plan.read(files.context) ?? '')
  if (unchecked.length > 0 && !unmerged.includes(files.context)) {
    plan.notes.push(`In ${files.context}, call authorize in ${unchecked.join(', ')}.`)
  }
  return unmerged.length + unchecked.length === 0
}

/** The fields that a schema takes and never shows, those that were added by hand among them. */
function writeOnlyIn(schema: string): string[] {
  return Array.from(
    schema.matchAll(/(\w+):\s*(?:field\.\w+\(\s*)*field\.writeOnly\(/g),
    ([, name = '']) => name,
  )
}

/** The first release wrote a list and its rows as one view, too unlike today's two to merge with. */
function guardList(plan: Plan, { files, checks: { only, end } }: Resource): void {
  const source = plan.read(files.indexView)
  if (source === undefined || PERMISSION.test(source)) return
  const guarded = source
    .replace(CREATES, (markup) => only('create') + markup + end)
    .replace(UPDATES, (markup) => only('update') + markup + end)
  plan.edit(files.indexView, () => guarded, guarded)
}

/** The exported functions that query for a scope and ask it nothing, such as the user's own. */
function uncheckedIn(source: string): string[] {
  return (parseSource(source)?.program.body ?? [])
    .filter((statement) => statement !== declarationOf(statement))
    .filter((statement) => {
      const code = textOf(source, statement)
      return /(\.for|\bhandleFor)\(/.test(code) && !/\b(authorize|can)\(/.test(code)
    })
    .flatMap(declaredNames)
}
