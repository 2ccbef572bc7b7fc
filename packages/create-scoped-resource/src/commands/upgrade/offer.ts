import { mergeRendering } from '../../change/merge-rendering.js'
import type { Rendering } from '../../change/rendering.js'
import { GeneratorError } from '../../errors.js'
import { appSources } from '../../project/app-sources.js'
import { withEarlierTemplates } from '../../wiring/earlier-templates.js'
import type { Work } from '../../wiring/write-template.js'

/** A feature of today's apps that an older one can be given. */
export interface Offer {
  readonly name: string
  /** Writes the feature's files as a new app gets them. It runs only on copies of the plan. */
  write(work: Work): Promise<void>
  /** Those among them that an older app does not have. */
  readonly added?: readonly string[]
  /** Whether a source file has a route where the feature puts one. */
  isRival?(source: string): boolean
}

/**
 * Makes in the app's files, edited or not, the change from the earlier templates to today's. Where
 * that meets an edit nothing changes, unless `force` has the user make the rest by hand.
 */
export async function makeOffer(work: Work, offer: Offer, force: boolean): Promise<boolean> {
  const { plan } = work
  const decline = (why: string): false => {
    plan.notes.push(`Not added: ${offer.name}. ${why}`)
    return false
  }
  const rival = offer.isRival && appSources(plan.root).find(({ text }) => offer.isRival?.(text))
  if (rival)
    return decline(`${rival.file} has a route at one of its paths. Move or remove that first.`)

  let before: Map<string, string>
  let after: Rendering
  try {
    before = await renderingOf(withEarlierTemplates(work), offer)
    after = await renderingOf(work, offer)
  } catch (error) {
    if (error instanceof GeneratorError) return decline(error.message)
    throw error
  }
  for (const file of offer.added ?? []) before.delete(file)

  const unmerged = force ? [] : await mergeRendering(plan.fork(), before, after)
  const blocking = unmerged.filter((file) => !file.endsWith('.test.ts'))
  if (blocking.length > 0) {
    return decline(
      `It meets your edits in ${blocking.join(', ')}. With --force, the rest is changed, and you are shown what to do there.`,
    )
  }
  await mergeRendering(plan, before, after)
  plan.notes.push(`Added: ${offer.name}.`)
  return true
}

async function renderingOf({ project, plan }: Work, offer: Offer): Promise<Map<string, string>> {
  const copy = plan.fork()
  await offer.write({ project, plan: copy })
  return copy.created()
}
