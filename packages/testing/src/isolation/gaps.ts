import { isIdName } from './data/names.js'
import { PROVEN, type Take } from './rehearse.js'
import { canBuild } from './requests/bodies.js'
import { isUnreadable, mediaTypesOf } from './requests/schemas.js'
import { isEmptyList } from './requests/send.js'
import { sampleFor } from './requests/shapes.js'
import { outlinesOf, paramsOf } from './routes/path.js'
import { isRead } from './routes/route.js'
import type { Stage } from './stage.js'

const PARTS = { body: 'body', querystring: 'query' } as const

/** What a route takes, but was not sent in the calls that it served. */
export function gapsOf(stage: Stage, take: Take): string[] {
  const { world } = stage
  const { recipe, done } = take
  const { route, slots, logIn } = recipe
  const sample = sampleFor(world, route, world.first, logIn)
  const sentAs = done.request.headers['content-type'] ?? ''
  const unfilled = paramsOf(route.url).filter(
    ({ name }) =>
      isIdName(name) &&
      sample.params?.[name] === undefined &&
      !slots.some(({ path }) => path.join() === `params,${name}`),
  )
  return [
    ...[missedHandler(stage, take) ?? []].flat(),
    ...Object.entries(PARTS)
      .filter(([part, inSample]) => isUnreadable(route, part) && sample[inSample] === undefined)
      .map(([part]) => `its ${part}, whose schema cannot be read`),
    ...mediaTypesOf(route)
      .filter((type) => !canBuild(type) && !sentAs.startsWith(type))
      .map((type) => `a body of ${type}`),
    ...unfilled.map(({ name }) => `a real :${name}`),
    ...(route.hasSocket ? ['its WebSocket'] : []),
  ]
}

/** Why a call that was served says nothing of this route's handler. */
function missedHandler(
  { handlers }: Stage,
  { recipe: { route }, done, grade }: Take,
): string | undefined {
  const { handledBy, status } = done.answer
  if (!handledBy) {
    return grade < PROVEN && route.required
      ? `its handler, since a hook answered ${status} first`
      : undefined
  }
  const earlier = handlers.get(handledBy) ?? route
  handlers.set(handledBy, earlier)
  const isOwn = outlinesOf(route.url).some((outline) => outlinesOf(handledBy.url).includes(outline))
  // One handler may serve several methods.
  const isTaken = earlier !== route && earlier.method === route.method
  if (!isOwn || isTaken)
    return `its handler, since the request went to another route, ${handledBy.url}`
  const isBlind = !isRead(route) && grade < PROVEN && done.changes.length === 0
  return isBlind && route.required && isEmptyList(done.answer)
    ? 'a request that finds something'
    : undefined
}
