import { type Caller, createCaller, type LogIn, type Party } from './data/party.js'
import { isRecord } from './leaves.js'
import { type Draft, isForm, toRequest } from './requests/draft.js'
import { type Fields, type Form, formsIn, tokensOf } from './requests/forms.js'
import { cook, type Recipe } from './requests/recipes.js'
import { type Answer, hasType, type Request, send } from './requests/send.js'
import { matchesPath, paramsOf } from './routes/path.js'
import { isServedOn, type Route } from './routes/route.js'
import type { World } from './world.js'

/** Remembers which page shows the form for each route, and opens it for whoever needs a token. */
export class Pages {
  readonly #world: World
  readonly #posts: readonly Route[]
  readonly #pages = new Map<Route, Recipe>()
  readonly #multipart = new Set<Route>()
  readonly #opened = new WeakMap<LogIn, Map<Recipe, Form[]>>()
  /** For each further caller, a page that shows it a token. */
  readonly #tokenPages = new Map<number, Recipe>()
  #publicPage: Request | undefined

  constructor(world: World, routes: readonly Route[]) {
    this.#world = world
    // As the router does, prefer plain text to a param, and a host to none.
    this.#posts = routes
      .filter(({ method }) => method === 'POST')
      .sort(
        (one, other) =>
          paramsOf(one.url).length - paramsOf(other.url).length ||
          Number(!one.host) - Number(!other.host),
      )
  }

  /** Takes note of the forms in the answer that a tenant got for a recipe. */
  note(recipe: Recipe, request: Request, answer: Answer): void {
    for (const form of formsOf(request, answer)) {
      const route = this.#routeOf(form)
      if (route && !this.#pages.has(route)) this.#pages.set(route, recipe)
      if (route && form.isMultipart) this.#multipart.add(route)
      const { caller } = recipe
      if (caller !== undefined && hasTokens(form) && !this.#tokenPages.has(caller)) {
        this.#tokenPages.set(caller, recipe)
      }
    }
  }

  notePublic(request: Request, answer: Answer): void {
    if (formsOf(request, answer).some(hasTokens)) this.#publicPage ??= request
  }

  hasForm(route: Route): boolean {
    return this.#pages.has(route)
  }

  takesParts(route: Route): boolean {
    return this.#multipart.has(route)
  }

  /** The log-in that was shown the route's form. */
  logInOf(route: Route): number | undefined {
    return this.#pages.get(route)?.logIn
  }

  async formFor(route: Route, party: Party): Promise<Form | undefined> {
    const page = this.#pages.get(route)
    return page && (await this.#open(page, party)).find((form) => this.#routeOf(form) === route)
  }

  /** A form with a token that fits this log-in. */
  async anyForm(party: Party, logIn: number): Promise<Form | undefined> {
    for (const page of new Set(this.#pages.values())) {
      const form =
        page.logIn === logIn &&
        page.caller === undefined &&
        (await this.#open(page, party)).find(hasTokens)
      if (form) return form
    }
    return undefined
  }

  /** Gives a form, which a log-in has filled in, the tokens of the further caller that sends it. */
  async sign(draft: Draft, party: Party, caller: number): Promise<void> {
    const page = isForm(draft) && this.#tokenPages.get(caller)
    if (page) putTokens(draft, tokensOf((await this.#open(page, party)).find(hasTokens)))
  }

  /** Nobody, with the cookies and tokens that a public form hands out. */
  async visitor(): Promise<{ caller: Caller; tokens: Fields }> {
    const caller = createCaller()
    const page = this.#publicPage
    const forms = page ? formsOf(page, await send(this.#world.setting.app, caller, page)) : []
    return { caller, tokens: tokensOf(forms.find(hasTokens)) }
  }

  /** A write may have given the log-in a new session, and so new tokens. */
  forget(logIn: LogIn): void {
    this.#opened.delete(logIn)
  }

  async #open(page: Recipe, party: Party): Promise<Form[]> {
    const caller = await this.#world.senderOf(party, page)
    const opened = this.#opened.get(caller) ?? new Map<Recipe, Form[]>()
    this.#opened.set(caller, opened)
    if (!opened.has(page)) {
      const request = await toRequest(page.route, await cook(page, party))
      opened.set(page, formsOf(request, await send(this.#world.setting.app, caller, request)))
      await this.#world.look()
    }
    return opened.get(page) ?? []
  }

  #routeOf({ host, action }: Form): Route | undefined {
    return this.#posts.find((route) => isServedOn(route, host) && matchesPath(route.url, action))
  }
}

export function putTokens({ query, body }: Draft, tokens: Fields): void {
  for (const [name, token] of Object.entries(tokens)) {
    if (name in query) query[name] = token
    else if (isRecord(body)) body[name] = token
  }
}

function formsOf({ url, headers }: Request, answer: Answer): Form[] {
  return answer.status === 200 && hasType(answer, /html/)
    ? formsIn(answer.body, headers.host ?? 'localhost', url)
    : []
}

function hasTokens(form: Form): boolean {
  return Object.keys(tokensOf(form)).length > 0
}
