import { createTwoFilesPatch } from 'diff'
import { mergeCode, mergeText } from '../edit/merge.js'
import type { CommandInput } from '../input/command.js'
import type { Plan } from '../plan/plan.js'
import { formatLike } from '../render/format-code.js'
import { htmlLayer } from '../resource/html-layer.js'
import { joinedTo, relativesOf } from '../resource/relatives.js'
import type { Work } from '../wiring/write-template.js'
import { type Rendering, renderLayers, resourceOf } from './rendering.js'

/**
 * Brings the app's files from one rendering to another, with their edits. A change that meets an
 * edit is left to the user, and those files are returned. A file that was deleted stays so.
 */
export async function mergeRendering(
  plan: Plan,
  before: Rendering,
  after: Rendering,
): Promise<string[]> {
  const unmerged: string[] = []
  for (const [file, next] of after) {
    const [own, old] = [plan.read(file), before.get(file)]
    if (old === undefined) plan.createIfMissing(file, next)
    if (old === undefined || own === undefined || old === next) continue
    const merged = own === old ? next : await mergeFile(file, own, old, next)
    const patch = createTwoFilesPatch(file, file, old, next, '', '', { context: 2 })
    plan.edit(file, () => merged, patch.slice(patch.indexOf('@@')))
    if (merged === undefined) unmerged.push(file)
  }
  for (const [file, old] of before)
    if (!after.has(file) && plan.read(file) === old) plan.remove(file)
  return unmerged
}

async function mergeFile(
  file: string,
  own: string,
  old: string,
  next: string,
): Promise<string | undefined> {
  if (!file.endsWith('.ts')) return mergeText(own, old, next)
  const merged = mergeCode(own, old, next)
  return merged === undefined ? undefined : formatLike(own, merged)
}

/** Runs `change`, and then has the pages of other resources show what it did to these tables. */
export async function keepingPagesCurrent(
  work: Work,
  input: CommandInput,
  tables: { readonly changed: string; readonly near: readonly unknown[] },
  change: () => Promise<void>,
): Promise<void> {
  const related = relativesOf(work).filter(
    ({ recipe, fields, hasPages }) =>
      hasPages &&
      fields &&
      recipe.table !== tables.changed &&
      (tables.near.includes(recipe.table) ||
        joinedTo(work, recipe.table).some((far) => far.recipe.table === tables.changed) ||
        fields.some(({ type }) => type.kind === 'references' && type.table === tables.changed)),
  )
  const render = async (): Promise<Rendering> => {
    const texts = []
    for (const { recipe } of related) {
      texts.push(...(await renderLayers(work, await resourceOf(work, recipe, input), [htmlLayer])))
    }
    return new Map(texts)
  }
  const before = await render()
  await change()
  await mergeRendering(work.plan, before, await render())
}
