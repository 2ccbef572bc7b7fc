import type { CommandInput } from '../input/command.js'
import { htmlLayer } from '../resource/html-layer.js'
import { contextLayer, jsonLayer, type Layer, schemaLayer } from '../resource/layers.js'
import { liveLayer } from '../resource/live-layer.js'
import type { Recipe } from '../resource/recipe.js'
import { renderResource } from '../resource/render-resource.js'
import { type Resource, readResource } from '../resource/resource.js'
import type { Work } from '../wiring/write-template.js'

/** The text that the generator would give each file, by its path. */
export type Rendering = ReadonlyMap<string, string>

const LAYERS: readonly Layer[] = [schemaLayer, contextLayer, jsonLayer, htmlLayer, liveLayer]

/** Reads a recipe as the command line that it is, and leaves no note of that. */
export async function resourceOf(
  { project, plan }: Work,
  recipe: Recipe,
  input: CommandInput,
): Promise<Resource> {
  const { context, singular, plural, fields, flags } = recipe
  const notes = [...plan.notes]
  const resource = await readResource(
    project,
    plan,
    { ...input, args: [context, singular, plural, ...fields], flags },
    { given: { context, singular, plural }, fields },
  )
  plan.notes = notes
  return resource
}

/** The files of those layers that the resource has, as they would be generated now. */
export async function renderLayers(
  work: Work,
  resource: Resource,
  layers = LAYERS,
): Promise<Rendering> {
  const texts = new Map<string, string>()
  for (const layer of layers) {
    const files = layer.files.filter(({ when }) => when?.(resource) ?? true)
    if (files.every(({ to }) => work.plan.read(resource.files[to]) === undefined)) continue
    const data = layer.data?.(resource, work.plan)
    for (const { template, to } of files) {
      const file = resource.files[to]
      texts.set(file, await renderResource(work, resource, template, file, data))
    }
  }
  return texts
}
