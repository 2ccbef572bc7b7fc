import type { CommandInput } from '../input/command.js'
import { type JoinNames, joinNames } from '../resource/join.js'
import { signatureLine } from '../resource/recipe.js'
import type { Relative } from '../resource/relatives.js'
import { renderResource } from '../resource/render-resource.js'
import type { Resource } from '../resource/resource.js'
import type { Work } from '../wiring/write-template.js'
import { type Rendering, resourceOf } from './rendering.js'

export interface Join {
  readonly names: JoinNames
  /** Its files, for the layers that its first resource has. */
  readonly files: Rendering
  readonly path: string
  render(template: string, file: string): Promise<string>
}

export async function renderJoin(
  work: Work,
  input: CommandInput,
  near: Relative,
  far: Relative,
  /** The first resource, if it is to be other than its recipe gives. */
  given?: Resource,
): Promise<Join> {
  const names = joinNames(work.project.paths, near.names, far.names)
  const resource = given ?? (await resourceOf(work, near.recipe, input))
  const data = {
    join: names,
    near,
    far: { ...far, id: far.recipe.flags.id },
    signature: signatureLine(['join', near.recipe.table, far.recipe.table]),
  }
  const render = (template: string, file: string): Promise<string> =>
    renderResource(work, resource, `join/${template}`, file, data)
  const has = (file: string): boolean => work.plan.read(file) !== undefined
  const hasFixtures = has(near.files.fixture) && has(far.files.fixture)
  const wanted = [
    ['context.ts', names.files.context, true],
    ['fixture.ts', names.files.fixture, hasFixtures],
    ['context.test.ts', names.files.contextTest, hasFixtures && has(near.files.contextTest)],
    ['routes.ts', names.files.routes, near.hasRoutes],
    ['routes.test.ts', names.files.routesTest, hasFixtures && has(near.files.routesTest)],
  ] as const
  const files = new Map<string, string>()
  for (const [template, file, isWanted] of wanted)
    if (isWanted) files.set(file, await render(template, file))
  const path = `/api${resource.scope?.fullPrefix}/${near.names.plural}/:${resource.idParam}/${far.names.plural}`
  return { names, files, path, render }
}
