import { isAbsolute } from 'node:path'
import { fileURLToPath } from 'node:url'
import { enforceOptions, type OptionRule } from '@fastify-scopes/resources/internal'
import type { FastifyInstance } from 'fastify'
import { NotRegisteredError, OptionError } from '../errors.js'

export interface Wording {
  readonly title: string
  /** Without one, a page for a caller's mistake shows the error's own message. */
  readonly message?: string | undefined
}

interface Definition {
  readonly accessPath: readonly string[]
  readonly parent?: string | undefined
  readonly routePrefix?: string | undefined
  readonly routeHost?: string | undefined
}

export interface PagesOptions {
  /** What views are given as `appName`. */
  readonly name: string
  /** The folder of Eta views, which holds `layout.eta` and `error.eta`. */
  readonly views: string | URL
  /** The folder that is public under `/assets/`. */
  readonly assets: string | URL
  /** The `scopes` of your config. */
  readonly scopes: Readonly<Record<string, Definition>>
  /** Makes cookies `Secure`, and compiles each view once. By `NODE_ENV` unless given. */
  readonly production?: boolean | undefined
  /** Whether an error means that a service is away, which is a 503 and not a 500. */
  readonly isOutage?: ((error: unknown) => boolean) | undefined
  /** The texts of error pages, by an error's code or else its status. */
  readonly wording?: Readonly<Record<string, Wording>> | undefined
  /** `false` leaves unknown paths to the app's own handler. */
  readonly notFound?: boolean | undefined
}

export type Settings = ReturnType<typeof readOptions>

export const kSettings = Symbol('fastify-scopes.pages.settings')

export function settingsOf(app: FastifyInstance): Settings {
  const settings: Settings | undefined = Reflect.get(app, kSettings)
  if (!settings) throw new NotRegisteredError()
  return settings
}

export function readOptions(options: PagesOptions) {
  const {
    name,
    views,
    assets,
    scopes,
    production = process.env.NODE_ENV === 'production',
    isOutage = (): boolean => false,
    wording = {},
    notFound = true,
  } = options
  const isDefinition = (value: unknown): boolean => Array.isArray(Object(value).accessPath)
  const hasTitle = (value: unknown): boolean => typeof Object(value).title === 'string'
  const rules: Record<keyof PagesOptions, OptionRule> = {
    name: ["the app's name", typeof name === 'string'],
    scopes: ['the scopes of your config', isRecordOf(scopes, isDefinition)],
    production: ['true or false', typeof production === 'boolean'],
    notFound: ['true or false', typeof notFound === 'boolean'],
    isOutage: ['a function', typeof isOutage === 'function'],
    wording: ['a { title, message? } for each code or status', isRecordOf(wording, hasTitle)],
    views: A_FOLDER,
    assets: A_FOLDER,
  }
  enforceOptions(options, rules, {
    unknown: (option) => new OptionError(`there is no option '${option}'`),
    invalid: (option, expected) => new OptionError(`set '${option}' to ${expected}`),
  })
  const folders = { views: String(pathOf(views)), assets: String(pathOf(assets)) }
  return { name, ...folders, scopes, production, isOutage, wording, notFound }
}

const A_FOLDER: OptionRule = [
  'an absolute path or a file URL',
  (given) => {
    const path = pathOf(given)
    return typeof path === 'string' && isAbsolute(path)
  },
]

function pathOf(given: unknown): unknown {
  return given instanceof URL && given.protocol === 'file:' ? fileURLToPath(given) : given
}

function isRecordOf(value: unknown, isItem: (item: unknown) => boolean): boolean {
  return typeof value === 'object' && value !== null && Object.values(value).every(isItem)
}
