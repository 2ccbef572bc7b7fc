import { attackRoute, differs, makeUp, type Outcome } from './attack.js'
import { attackAsOthers } from './callers.js'
import { cut, type Exchange } from './exchange.js'
import { gapsOf } from './gaps.js'
import { callAsOwner, PROVEN, REFUSED, rehearse, type Take } from './rehearse.js'
import { attacksOn } from './requests/attacks.js'
import { cook, type Recipe } from './requests/recipes.js'
import { type Answer, hasType, isEmptyList, isRedirect } from './requests/send.js'
import { type Shape, sampleFor, shapesOf } from './requests/shapes.js'
import { allParamsOf, constraintHeaders, isRead, type Route } from './routes/route.js'
import type { Stage } from './stage.js'

export interface Finding {
  readonly verdict: 'passed' | 'leaked' | 'unexercised'
  readonly reason?: string
  /** What a route that passed was not tried with. */
  readonly untried?: string[]
}

interface Attempt extends Finding {
  /** The call that the attacks were modelled on. */
  readonly opening?: Take
}

export async function checkRoute(stage: Stage, route: Route): Promise<Finding> {
  const { accept, samples } = stage.world.setting.options
  if (!constraintHeaders(route) && !samples?.[route.name]) {
    return unexercised('it has a constraint that needs a sample with headers')
  }
  const shapes = shapesOf(stage.world, stage.pages, route)
  let main = await attempt(stage, route, shapes)
  if (main.verdict === 'unexercised' && !accept?.[route.name]) {
    // An earlier route may have spoiled the tenants in a way that no row shows.
    await stage.renewBoth()
    main = await attempt(stage, route, shapes)
  }
  const { opening, ...first } = main
  const finding =
    opening && first.verdict === 'passed' ? await checkRest(stage, opening, shapes) : first
  if (finding.verdict === 'leaked') await stage.renewBoth()
  return finding
}

/** Attacks the other variants of a route's body, and lists what is left untried. */
async function checkRest(stage: Stage, opening: Take, shapes: readonly Shape[]): Promise<Finding> {
  const { world } = stage
  const { route, shape, logIn } = opening.recipe
  const untried = gapsOf(stage, opening)
  const hasSample = sampleFor(world, route, world.first, logIn).body !== undefined
  const variants = new Set(hasSample ? [] : shapes.map(({ variant }) => variant))
  // A page's form for a route with a schema has the first variant's fields.
  variants.delete(shape.variant ?? (shapes[0]?.schema && shapes[0].variant))
  for (const variant of variants) {
    if (variant === undefined) continue
    const own = shapes.filter((one) => one.variant === variant)
    const { verdict, reason = '' } = await attempt(stage, route, own)
    if (verdict === 'leaked') return leaked(reason)
    if (verdict === 'unexercised' && !own[0]?.isGuess)
      untried.push(`a body of ${variant} (${reason})`)
  }
  return { verdict: 'passed', ...(untried.length > 0 && { untried }) }
}

/**
 * The owner reads first, which primes any cache, and writes last, when its rows have been attacked.
 * The second tenant's call with its own ids is at the other end, and shows that it was logged in.
 */
async function attempt(stage: Stage, route: Route, shapes: readonly Shape[]): Promise<Attempt> {
  const opening = await rehearse(stage, isRead(route) ? 'first' : 'second', route, shapes)
  if (!opening) return unexercised('no request could be made for it')
  const { recipe, done } = opening
  if (done.leak) return leaked(done.leak)
  if (done.answer.status === 0) return unexercised(describe(done))
  if (isRead(route)) stage.pages.note(recipe, done.request, done.answer)

  const outcome = await attackRoute(stage, opening, attacksOn(stage.world, recipe))
  if (outcome.leak) return leaked(outcome.leak)
  const others = await attackAsOthers(stage, opening, outcome)
  if (others.leak) return leaked(others.leak)
  const closing = await callAsOwner(stage, isRead(route) ? 'second' : 'first', recipe)
  if (closing.done.leak) return leaked(closing.done.leak)

  const [owner, other] = isRead(route) ? [opening, closing] : [closing, opening]
  const refused = [owner, other].find(({ grade }) => grade === REFUSED)?.done
  const failed = refused ?? outcome.inconclusive ?? others.inconclusive
  if (failed) return unexercised(describe(failed))
  const weaker = owner.grade < other.grade ? owner : other
  const doubt = weaker.grade < PROVEN && (await doubtAbout(stage, weaker, outcome))
  if (doubt) return unexercised(`${weaker.done.label} ${doubt}`)
  stage.offerPulse(weaker)
  return { verdict: 'passed', opening }
}

/** Why a call that was served, but touched no data of its caller's, proves nothing. */
async function doubtAbout(stage: Stage, take: Take, { anonymous }: Outcome) {
  const { recipe, done } = take
  const { route } = recipe
  const { answer } = done
  const target = (of: Answer | undefined): unknown => `${of?.headers.location}`.split('?')[0]
  if (route.required && isRedirect(answer) && target(answer) === target(anonymous)) {
    return `was sent to ${target(answer)}, as nobody is`
  }
  const rows = recipe.slots.filter(
    ({ path, source }) => path[0] !== 'body' && ['row', 'sample'].includes(source.kind),
  )
  if (!isRead(route)) {
    const namesRow = recipe.slots.some(({ source }) => source.kind === 'row')
    const hasIds = rows.length > 0 || namesRow || namesUnknownRow(stage, recipe)
    return hasIds && `answered ${answer.status}, but changed none of its rows`
  }
  if (answer.stream || route.method !== 'GET') return undefined
  if (isEmptyList(answer)) return 'got an empty list'
  const isData = route.required && !hasType(answer, /html/) && answer.body !== ''
  if (rows.length === 0) return isData && 'got nothing that can be recognised as its own'

  const draft = await cook(recipe, stage.world.second)
  makeUp(draft, rows)
  const blind = await stage.call('second', recipe, draft)
  const isPage = hasType(answer, /html/) && !route.required
  return !differs(done, blind) && !isPage && 'got the same answer as for a made-up id'
}

/** Whether a param was made up, since no tenant's value and no sample was found for it. */
function namesUnknownRow({ world }: Stage, { route, slots }: Recipe): boolean {
  const filled = slots.filter(({ path }) => path[0] === 'params')
  return !world.setting.options.samples?.[route.name] && filled.length < allParamsOf(route).length
}

function describe({ label, answer }: Exchange): string {
  if (answer.status === 0) return `${label} got no answer`
  const body = hasType(answer, /html/) ? '' : cut(answer.body.replace(/\s+/g, ' '), 200)
  return `${label} answered ${answer.status} ${body}`.trim()
}

function leaked(reason: string): Finding {
  return { verdict: 'leaked', reason }
}

function unexercised(reason: string): Finding {
  return { verdict: 'unexercised', reason }
}
