import { linkTo } from './data/links.js'
import type { Party } from './data/party.js'
import type { Exchange } from './exchange.js'
import { logInsFor, type Recipe, recipesOf } from './requests/recipes.js'
import { hasType, isBarred, isInconclusive, isRedirect, isSuccess } from './requests/send.js'
import type { Shape } from './requests/shapes.js'
import { paramsOf } from './routes/path.js'
import { isRead, type Route } from './routes/route.js'
import type { Stage } from './stage.js'
import { otherRole, type Role, type Sender, type World } from './world.js'

export const REFUSED = 0
export const SERVED = 1
/** Served, and it showed or changed the caller's own data. */
export const PROVEN = 2

const TRIES_IF_ACCEPTED = 2

/** A tenant's call with its own ids. */
export interface Take {
  readonly recipe: Recipe
  readonly done: Exchange
  readonly grade: number
}

export async function callAsOwner(stage: Stage, role: Role, recipe: Recipe): Promise<Take> {
  const { world } = stage
  const [party, rival]: [Party, Party] = [world[role], world[otherRole(role)]]
  const done = await stage.call(role, recipe)
  if (!isSuccess(done.answer) && !isRedirect(done.answer)) return { recipe, done, grade: REFUSED }

  const named = recipe.slots.filter(({ path }) => path[0] === 'params').map(({ source }) => source)
  const hasWritten = done.changes.some(({ table, before, after }) => {
    if (party.owns(before) || named.some((source) => source.table === table)) return true
    return after !== undefined && linkTo(party, rival, after, world.links) !== undefined
  })
  const isProven = isRead(recipe.route)
    ? done.showsOwnData
    : hasWritten || (isSuccess(done.answer) && done.showsOwnData)
  return { recipe, done, grade: isProven ? PROVEN : SERVED }
}

/**
 * Tries log-ins, bodies and ids until the route serves a tenant. It stops at a leak. Further callers
 * try last, for a route that only they may use.
 */
export async function rehearse(
  stage: Stage,
  role: Role,
  route: Route,
  shapes: readonly Shape[],
): Promise<Take | undefined> {
  const { world, pages } = stage
  const shown = pages.logInOf(route)
  const logIns = shown === undefined ? logInsFor(world, route) : [shown]
  const isAccepted = world.setting.options.accept?.[route.name] !== undefined
  const further = (isAccepted ? [] : world.callerNames).map((_name, caller) => ({
    logIn: logIns[0] ?? 0,
    caller,
  }))
  const senders: Sender[] = [...logIns.map((logIn) => ({ logIn })), ...further]
  const takes: Take[] = []
  for (const sender of senders) {
    const isFurther = sender.caller !== undefined
    if (isFurther && takes.some(({ grade }) => grade > REFUSED)) break
    for (const shape of shapes) {
      const recipes = await recipesOf(world, role, { route, ...sender, shape })
      for (const recipe of isAccepted ? recipes.slice(0, TRIES_IF_ACCEPTED) : recipes) {
        const take = await callAsOwner(stage, role, recipe)
        const { answer, leak } = take.done
        if (take.grade === PROVEN) noteTables(world, recipe)
        if (leak || take.grade === PROVEN || answer.status === 0) return take
        if (!isFurther || take.grade > REFUSED) takes.push(take)
        const isSettled = recipe.slots.length === 0 && paramsOf(route.url).length === 0
        if (take.grade === SERVED && (answer.stream || (isSettled && !isRead(route)))) return take
        if (take.grade === SERVED && hasType(answer, /javascript|css|image/)) return take
        // Other ids will not help.
        if ([401, 406, 415, 429].includes(answer.status) || (isFurther && isBarred(answer))) break
      }
    }
  }
  const rank = ({ grade, done }: Take): number => grade * 2 + Number(!isInconclusive(done.answer))
  return takes.sort((one, other) => rank(other) - rank(one))[0]
}

function noteTables({ tablesByPath }: World, { route, slots }: Recipe): void {
  for (const { name, before } of paramsOf(route.url)) {
    const table = slots.find(({ path }) => path.join() === `params,${name}`)?.source.table
    if (table && !tablesByPath.has(before)) tablesByPath.set(before, table)
  }
}
