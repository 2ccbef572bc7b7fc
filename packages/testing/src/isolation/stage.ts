import { readable } from './data/marks.js'
import { idOf, type Party } from './data/party.js'
import { type Change, isSameRow, type Row } from './data/store.js'
import { type Exchange, exchange } from './exchange.js'
import { Pages } from './pages.js'
import { PROVEN, type Take } from './rehearse.js'
import { type Draft, toRequest } from './requests/draft.js'
import { cook, type Recipe } from './requests/recipes.js'
import { isRedirect, isSuccess, send } from './requests/send.js'
import { isRead, type Route } from './routes/route.js'
import { Streams } from './streams.js'
import { otherRole, type Role, type World } from './world.js'

/** The keys of a sender's pulses: that for the route's own scopes, and that for any. */
function keysOf({ logIn, caller, route }: Recipe): string[] {
  const sender = caller === undefined ? `log-in ${logIn}` : `caller ${caller}`
  return [`${sender} in ${route.scopes}`, sender]
}

/** Makes the tenants' calls, and replaces a tenant that a call has left unfit for the next. */
export class Stage {
  readonly world: World
  readonly pages: Pages
  readonly streams = new Streams()
  /** For each sender, a read that shows the caller's data for as long as it is logged in. */
  readonly #pulses = new Map<string, Recipe>()
  /** The further callers that some route has told from nobody. */
  readonly recognised = new Set<number>()
  /** The routes that were checked, by the handler that served them. */
  readonly handlers = new Map<object, Route>()

  constructor(world: World, routes: readonly Route[]) {
    this.world = world
    this.pages = new Pages(world, routes)
  }

  /** Prefers a read that names no row, and then one with a short answer. */
  offerPulse({ recipe, done, grade }: Take): void {
    if (!isRead(recipe.route) || !recipe.route.required || grade < PROVEN || done.answer.stream)
      return
    const cost = ({ slots, route }: Recipe): number =>
      slots.length + (route.schema.response ? 0 : 1)
    for (const key of keysOf(recipe)) {
      const known = this.#pulses.get(key)
      if (!known || cost(recipe) < cost(known)) this.#pulses.set(key, recipe)
    }
  }

  /** Sends a draft as a tenant. Without one, the tenant calls with its own ids. */
  async call(role: Role, recipe: Recipe, given?: Draft): Promise<Exchange> {
    const { world } = this
    const party = world[role]
    const caller = await world.senderOf(party, recipe)
    const draft = given ?? (await cook(recipe, party))
    if (recipe.caller !== undefined) await this.pages.sign(draft, party, recipe.caller)
    const request = await toRequest(recipe.route, draft)
    const isLast = !given && (recipe.caller === undefined || !isRead(recipe.route))
    const cookies = new Map(caller.cookies)
    const done = await exchange(world, { role, caller, request, isLast })
    if (role === 'second') this.streams.keep(recipe.route, party, done)
    else done.answer.stream?.close()

    const mayWrite = !isRead(recipe.route) || /(log|sign)[-_]?(out|off)/i.test(recipe.route.url)
    if (!mayWrite || done.leak) return done
    if ([...cookies].some(([name, value]) => caller.cookies.get(name) !== value)) {
      this.pages.forget(caller)
    }
    // The first tenant's rows stay as they were made, so that no attack finds its work done.
    const spoiled = done.changes.filter(
      ({ before, after }) => party.owns(before) && (!after || role === 'first'),
    )
    const wasServed = isSuccess(done.answer) || isRedirect(done.answer)
    const isOut = async (as: Recipe): Promise<boolean> =>
      wasServed && !(await this.#isLoggedIn(role, as))
    const isFurther = recipe.caller !== undefined
    if (
      spoiled.some(({ before }) => party.rows.some((row) => isSameRow(row, before))) ||
      done.changes.some((change) => this.#renames(party, change)) ||
      (!isFurther && (await isOut(recipe)))
    ) {
      await world.renew(role)
    } else if (spoiled.length > 0 || (isFurther && (await isOut(recipe)))) party.callers = undefined
    return done
  }

  /** Whether a change took away a value by which routes name one of the party's scopes. */
  #renames({ logIns }: Party, { before, after }: Change): boolean {
    const has = (row: Row | undefined, name: string): boolean =>
      Object.values(row?.cells ?? {}).some((cell) => String(cell) === name)
    return this.world.setting.scopes
      .filter(({ accessPath, routeAccessPath }) => `${accessPath}` !== `${routeAccessPath}`)
      .flatMap(({ routeAccessPath }) =>
        logIns.flatMap(({ given }) => idOf(given, routeAccessPath) ?? []),
      )
      .some((name) => has(before, name) && !has(after, name))
  }

  async renewBoth(): Promise<void> {
    await this.world.renew('second')
    await this.world.renew('first')
  }

  async #isLoggedIn(role: Role, sender: Recipe): Promise<boolean> {
    const { world } = this
    const party = world[role]
    const [pulse] = keysOf(sender).flatMap((key) => this.#pulses.get(key) ?? [])
    if (!pulse) return false
    const caller = await world.senderOf(party, sender)
    const request = await toRequest(pulse.route, await cook(pulse, party))
    const answer = await send(world.setting.app, caller, request)
    await world.look()
    const text = readable([answer.body, ...Object.values(answer.headers)].join('\n'))
    return isSuccess(answer) && party.marksIn(text, world[otherRole(role)]).length > 0
  }
}
