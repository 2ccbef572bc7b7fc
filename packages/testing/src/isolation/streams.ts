import { setTimeout } from 'node:timers/promises'
import { holds, marksOf, readable, textOf } from './data/marks.js'
import type { Party } from './data/party.js'
import { allRows } from './data/store.js'
import { type Exchange, quote } from './exchange.js'
import type { Route } from './routes/route.js'
import type { World } from './world.js'

/** Below the number that @fastify-scopes/live allows one scope by default. */
const MAX_OPEN = 80
const LAST_EVENTS = 100

/** The streams that were opened to others. They listen while the first tenant writes. */
export class Streams {
  readonly #open: { route: Route; listener: Party; opened: Exchange }[] = []

  get isListening(): boolean {
    return this.#open.length > 0
  }

  keep(route: Route, listener: Party, opened: Exchange): void {
    if (!opened.answer.stream) return
    this.#open.push({ route, listener, opened })
    if (this.#open.length <= MAX_OPEN) return
    // Give up the newest stream of the route that has the most.
    const count = (of: Route): number => this.#open.filter((one) => one.route === of).length
    const most = Math.max(...this.#open.map((one) => count(one.route)))
    const index = this.#open.findLastIndex((one) => count(one.route) === most)
    this.#open.splice(index, 1)[0]?.opened.answer.stream?.close()
  }

  async leaks(world: World): Promise<Map<Route, string>> {
    if (this.isListening) await setTimeout(LAST_EVENTS)
    const leaks = new Map<Route, string>()
    const shared = allRows(world.snapshot).filter(({ table }) => world.isShared(table))
    for (const { route, listener, opened } of this.#open) {
      const heard = readable(opened.answer.stream?.read() ?? '')
      const mark = world.firsts
        .flatMap((first) => {
          const rows = [...first.held, ...first.added].filter(({ table }) => !world.isShared(table))
          return first.marksIn(heard, listener, marksOf(rows))
        })
        .find((one) => ![opened.sent, ...shared.map(textOf)].some((text) => holds(text, one)))
      if (mark) leaks.set(route, `${opened.label} streamed the first tenant's ${quote(mark)}`)
    }
    return leaks
  }

  close(): void {
    for (const { opened } of this.#open.splice(0)) opened.answer.stream?.close()
  }
}
