import { createCaller } from './data/party.js'
import { type Exchange, exchange } from './exchange.js'
import { readAt, writeAt } from './leaves.js'
import { putTokens } from './pages.js'
import { PROVEN, REFUSED, type Take } from './rehearse.js'
import type { Attack } from './requests/attacks.js'
import { type Draft, isForm, toRequest } from './requests/draft.js'
import { freshLike } from './requests/fresh-values.js'
import { cook, type Slot } from './requests/recipes.js'
import { type Answer, isInconclusive, isRedirect, isSuccess } from './requests/send.js'
import { isRead } from './routes/route.js'
import type { Stage } from './stage.js'

export interface Outcome {
  leak?: string | undefined
  /** A call that was neither served nor refused. */
  inconclusive?: Exchange | undefined
  /** What nobody gets. */
  anonymous?: Answer
  /** The tenant's attacks that are worth repeating as another caller. */
  telling: Attack[]
}

/** Calls the route as the second tenant and as nobody, until something leaks. */
export async function attackRoute(
  stage: Stage,
  take: Take,
  attacks: readonly Attack[],
): Promise<Outcome> {
  const outcome: Outcome = { telling: [] }
  const queue = [...attacks]
  let mayClash = take.grade === PROVEN && take.recipe.slots.some(({ path }) => path[0] === 'body')
  for (let attack = queue.shift(); attack; attack = queue.shift()) {
    let done = await run(stage, take, attack)
    if (mayClash && !done.leak && attack.foreign.length === 0 && isClash(done)) {
      mayClash = false
      // The rehearsal has used up a reference that must be unique.
      await stage.world.renew('second')
      done = await run(stage, take, attack)
    }
    const { answer } = done
    outcome.leak = done.leak ?? (await sameAsOwners(stage, take, attack, done))
    if (outcome.leak) break
    if (isInconclusive(answer) && (!attack.isGuess || answer.status < 500)) {
      outcome.inconclusive ??= done
      if (answer.status === 0) break
    }
    if (attack.isAnonymous) outcome.anonymous ??= answer
    else if (isTelling(take, attack, done)) outcome.telling.push({ ...attack, parts: [] })
    if (take.grade > REFUSED && !isSuccess(answer) && !isRedirect(answer)) {
      queue.unshift(...(attack.parts ?? []))
    }
  }
  return outcome
}

function isTelling({ recipe }: Take, attack: Attack, { answer, changes }: Exchange): boolean {
  if (attack.foreign.length > 0) return true
  // A field that a schema refuses is refused whoever sends it.
  if (attack.isSearch || [400, 415, 422].includes(answer.status)) return false
  // To delete one's own row by its id once more would cost a new tenant, and show nothing new.
  const namesRow = recipe.slots.some(
    ({ path, source }) => path[0] === 'params' && source.kind === 'row',
  )
  return !(namesRow && changes.some(({ after }) => !after))
}

function isClash({ answer }: Exchange): boolean {
  return answer.status === 409 || answer.status === 422
}

async function run(stage: Stage, { recipe }: Take, attack: Attack): Promise<Exchange> {
  const { world, pages, streams } = stage
  const { first, second } = world
  // Its own ids go into the draft.
  await world.senderOf(second, recipe)
  const draft = await cook(recipe, second, (slot) =>
    attack.foreign.includes(slot) ? first : second,
  )
  attack.edit?.(draft)
  if (!attack.isAnonymous) return stage.call('second', recipe, draft)

  const { caller, tokens } = isForm(draft)
    ? await pages.visitor()
    : { caller: createCaller(), tokens: {} }
  putTokens(draft, tokens)
  const request = await toRequest(recipe.route, draft)
  const done = await exchange(world, { role: 'second', caller, request, isLast: attack.isGuess })
  if (isRead(recipe.route)) pages.notePublic(request, done.answer)
  streams.keep(recipe.route, second, done)
  return done
}

/** Finds a leak that has no mark in it, such as a count, by what a made-up id gets instead. */
async function sameAsOwners(stage: Stage, take: Take, attack: Attack, done: Exchange) {
  const { recipe } = take
  const { first, second } = stage.world
  const [owners, { answer }] = [take.done.answer, done]
  if (!isRead(recipe.route) || attack.edit || !isSuccess(answer) || !isSuccess(owners)) return
  if (!answer.stream && answer.body !== owners.body) return
  // Ids that are counted for each tenant apart name the second's own row.
  const foreign = attack.foreign.filter(({ source }) => {
    const id = source.read(first, recipe.logIn, [])
    const own = second.rows.filter(({ table }) => table === source.table)
    return !own.some(({ cells }) => Object.values(cells).includes(id))
  })
  if (foreign.length === 0) return

  const edit = (draft: Draft): void => makeUp(draft, foreign)
  const blind = await run(stage, take, { ...attack, edit })
  if (blind.leak || !differs(done, blind)) return blind.leak
  return `${done.label} got the answer that the first tenant gets, which a made-up id does not`
}

export function makeUp(draft: Draft, slots: readonly Slot[]): void {
  for (const { path } of slots) writeAt(draft, path, freshLike(String(readAt(draft, path))))
}

/** Whether a made-up id is well-formed, and answered otherwise than by echoing it. */
export function differs(real: Exchange, blind: Exchange): boolean {
  const { answer } = blind
  if (isInconclusive(answer) || [400, 422].includes(answer.status)) return false
  if (answer.status !== real.answer.status) return true
  const withoutEchoes = ({ request, answer: { body } }: Exchange): string =>
    request.url
      .split(/[/?&=]/)
      .filter((part) => !(real.request.url.includes(part) && blind.request.url.includes(part)))
      .reduce((text, part) => text.replaceAll(decodeURIComponent(part), ''), body)
  return !answer.stream && withoutEchoes(real) !== withoutEchoes(blind)
}
