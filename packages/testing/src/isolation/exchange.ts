import { setTimeout } from 'node:timers/promises'
import { isScope, linkTo } from './data/links.js'
import { holds, type Mark, readable, textOf } from './data/marks.js'
import type { Caller, Party } from './data/party.js'
import { allRows, type Change, isSameRow, type Snapshot } from './data/store.js'
import { type Answer, cookieHeader, hasType, type Request, send } from './requests/send.js'
import { otherRole, type Role, type World } from './world.js'

/** Time for a write that a handler began without waiting for it. */
const STRAGGLERS = 5

export interface Exchange {
  /** Such as `as nobody, GET /posts/7`. */
  readonly label: string
  readonly request: Request
  readonly answer: Answer
  readonly changes: readonly Change[]
  /** The request as text, in which an echo can be looked up. */
  readonly sent: string
  /** Whether the answer holds data of the caller's own that the request did not. */
  readonly showsOwnData: boolean
  /** What it showed of the other tenant, or did to it. */
  readonly leak: string | undefined
}

interface Call {
  /** Nobody stands on the second tenant's side. */
  readonly role: Role
  readonly caller: Caller
  readonly request: Request
  /** Whether the other tenant calls next, and so would be blamed for a late write. */
  readonly isLast?: boolean
}

/** Sends a request, and looks at its answer and at what it did to the rows. */
export async function exchange(world: World, call: Call): Promise<Exchange> {
  const { role, caller, request } = call
  const [party, victim] = [world[role], world[otherRole(role)]]
  const own = [request.url, request.payload, ...Object.values(request.headers)].join('\n')
  const sent = readable(`${own}\n${cookieHeader(caller)}`)
  const earlier = world.snapshot
  const answer = await send(world.setting.app, caller, request)
  await mailSent(world.setting.app)
  if (call.isLast) await setTimeout(STRAGGLERS)
  const changes = await world.look()

  const isEcho = (mark: Mark): boolean =>
    holds(sent, mark) || (holds(party.sent, mark) && isStored(mark, earlier, victim))
  const foreign = (text: string): Mark | undefined =>
    victim.marksIn(text, party).find((mark) => !isEcho(mark))
  const parts = partsOf(answer)
  const shown = parts.flatMap(({ name, text, isCode }) => {
    const mark = foreign(text)
    // Any plain word can be found in a large script.
    if (!mark || (isCode && /^\p{L}+$/u.test(mark.text))) return []
    return [`its ${name} holds the ${otherRole(role)} tenant's ${quote(mark)}`]
  })
  const harm = changes
    .filter(({ table }) => !world.isShared(table))
    .flatMap((change) => harmOf(world, role, change, foreign) ?? [])

  party.sent += `${readable(own)}\n`
  party.added.push(...changes.flatMap(({ before, after }) => (after && !before ? [after] : [])))
  const logIn = party.find(caller)
  const who = logIn ? `the ${role} tenant${logIn.name ? `'s ${logIn.name}` : ''}` : 'nobody'
  const body = request.payload ? ` with ${cut(request.summary ?? `${request.payload}`, 300)}` : ''
  const target = cut(`${request.headers.host ?? ''}${request.url}`, 300)
  const label = `as ${who}, ${request.method} ${target}${body}`
  const [fault] = [...harm, ...shown]
  return {
    label,
    request,
    answer,
    changes,
    sent,
    showsOwnData: parts.some(({ text }) =>
      party.marksIn(text, victim).some((mark) => !holds(sent, mark)),
    ),
    leak: fault && `${label} answered ${answer.status}, and ${fault}`,
  }
}

/** The mailer of `@fastify-scopes/auth` writes a mail, and so stores its token, after the answer. */
async function mailSent(app: object): Promise<void> {
  const { mailer } = app as { mailer?: { mailbox?: unknown } }
  if (typeof mailer?.mailbox === 'function') await mailer.mailbox()
}

export function quote({ origin, text }: Mark): string {
  return `${origin} ${JSON.stringify(cut(text, 60))}`
}

export function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text
}

function partsOf(answer: Answer): { name: string; text: string; isCode?: boolean }[] {
  const headers = Object.entries(answer.headers)
    .filter(([name]) => !['content-length', 'content-type', 'date', 'connection'].includes(name))
    .map(([name, value]) => ({ name: `${name} header`, text: readable(String(value)) }))
  const isCode = hasType(answer, /javascript|css/)
  const text = isCode ? answer.body.toLowerCase() : readable(answer.body)
  return [{ name: 'body', text, isCode }, ...headers]
}

/** A caller may keep an id that it sent in a row of its own, and be shown it later. */
function isStored(mark: Mark, snapshot: Snapshot, victim: Party): boolean {
  return allRows(snapshot).some(
    (row) =>
      holds(textOf(row), mark) &&
      !victim.owns(row) &&
      !victim.added.some((added) => isSameRow(added, row)),
  )
}

function harmOf(
  world: World,
  role: Role,
  { table, before, after }: Change,
  foreign: (text: string) => Mark | undefined,
): string | undefined {
  const [party, victim] = [world[role], world[otherRole(role)]]
  const whose = `the ${otherRole(role)} tenant`
  if (before && (victim.owns(before) || linkTo(victim, party, before, world.links))) {
    return `${after ? 'changed' : 'deleted'} ${whose}'s row in ${table}`
  }
  if (!after) return undefined
  const link = linkTo(victim, party, after, world.links)
  if (link && isScope(link.target)) return `gave ${whose} a row in ${table}, by ${link.column}`
  if (link) return `made ${table}.${link.column} refer to a row of ${whose}`
  const copied = foreign(textOf(after))
  if (!copied || (before && holds(textOf(before), copied))) return undefined
  return `copied ${whose}'s ${quote(copied)} into ${table}`
}
