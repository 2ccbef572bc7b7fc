import { IsolationOptionError } from '../errors.js'
import { attackRoute, type Outcome } from './attack.js'
import type { Exchange } from './exchange.js'
import { callAsOwner, PROVEN, SERVED, type Take } from './rehearse.js'
import type { Recipe } from './requests/recipes.js'
import { type Answer, isBarred, isInconclusive } from './requests/send.js'
import { isRead } from './routes/route.js'
import type { Stage } from './stage.js'

type Faults = Pick<Outcome, 'leak' | 'inconclusive'>

/**
 * Repeats a route's attacks as everyone of the second tenant but the caller that opened it. The route
 * may refuse them. The first tenant's further callers only read, so that it need not be replaced.
 */
export async function attackAsOthers(
  stage: Stage,
  opening: Take,
  outcome: Outcome,
): Promise<Faults> {
  let inconclusive: Exchange | undefined
  for (const caller of [undefined, ...stage.world.callerNames.keys()]) {
    if (caller === opening.recipe.caller) continue
    const recipe = { ...opening.recipe, caller }
    let faults = await attackAs(stage, recipe, outcome)
    if (!faults.leak && faults.inconclusive?.answer.status === 429) {
      // The callers before it may have used up a limit of the tenant's.
      await stage.world.renew('second')
      faults = await attackAs(stage, recipe, outcome)
    }
    if (faults.leak || faults.inconclusive?.answer.status === 0) return faults
    inconclusive ??= faults.inconclusive
  }
  return { inconclusive }
}

async function attackAs(
  stage: Stage,
  recipe: Recipe,
  { anonymous, telling }: Outcome,
): Promise<Faults> {
  const { route, caller } = recipe
  const own = await callAsOwner(stage, isRead(route) ? 'first' : 'second', recipe)
  const { answer, request, leak } = own.done
  if (leak || answer.status === 0) return { leak, inconclusive: own.done }
  if (caller !== undefined && isKnown(own, anonymous)) stage.recognised.add(caller)
  stage.offerPulse(own)
  if (isRead(route)) stage.pages.note(recipe, request, answer)
  if (isRead(route) && !isBarred(answer)) {
    // A cache that the first's caller has filled shows in the plain call of the second's.
    const { done } = await callAsOwner(stage, 'second', recipe)
    if (done.leak) return { leak: done.leak }
  }
  // Whoever is turned away with its own ids may still get in with another's.
  const attacks = isBarred(answer) ? telling.filter(({ foreign }) => foreign.length > 0) : telling
  const faults = await attackRoute(stage, own, attacks)
  return isInconclusive(answer) ? { ...faults, inconclusive: own.done } : faults
}

/** Whether the route has served the caller as it does not serve nobody. */
function isKnown({ recipe, done, grade }: Take, anonymous: Answer | undefined): boolean {
  const isSame = (anonymous ?? done.answer).status === done.answer.status
  return recipe.route.required && (grade === PROVEN || (grade === SERVED && !isSame))
}

/** A caller whose log-in does not work would pass every route. */
export function checkRecognised({ world, recognised }: Stage): void {
  const name = world.callerNames.find((_name, caller) => !recognised.has(caller))
  if (name === undefined) return
  const remedy = `no route that requires a scope served '${name}'. Give it headers or cookies that log it in`
  throw new IsolationOptionError('`createCallers`', remedy)
}
