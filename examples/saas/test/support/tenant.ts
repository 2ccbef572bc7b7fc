import { existsSync, readdirSync } from 'node:fs'
import type { FastifyInstance } from 'fastify'
import type { ScopeDefinition } from 'fastify-scopes'
import config from '../../scopes.config.js'
import { tables } from '../../src/db/tables.js'
import type { Client } from './client.js'

type Fixture = (scope?: object) => Promise<unknown>
type Callers = (app: FastifyInstance, scope: object) => Promise<{ name: string }[]>
type LogIn = (app: FastifyInstance) => Promise<{ client: Client; scope: object }>

const ROOT = new URL('../../', import.meta.url)
const FIXTURES = new URL('fixtures/', import.meta.url)

export const scopes: [string, Omit<ScopeDefinition, 'resolve'>][] = Object.entries(config.scopes)

const rules: Record<string, unknown> = tables

/** The tables whose rule leads to a scope, or that are 'shared'. */
export function tablesOf(owner: string): string[] {
  const leads = (rule: unknown) => (owner === 'shared' ? rule === owner : leadsTo(owner, rule))
  return Object.keys(rules).filter((table) => leads(rules[table]))
}

/** A rule is plain data, such as `{ through: [{ post_id: 'posts.id' }] }`. */
function leadsTo(owner: string, rule: unknown): boolean {
  const { through, anyOf, allOf, access } = Object(rule)
  if (access) return leadsTo(owner, access.write)
  if (anyOf ?? allOf) return (anyOf ?? allOf).some((part: unknown) => leadsTo(owner, part))
  if (!through) return rule === owner || Object.hasOwn(Object(rule), owner)
  const parent = String(Object.values(through[0])[0]).replace(/\.[^.]*$/, '')
  return leadsTo(owner, through[1] ?? rules[parent])
}

/**
 * A new log-in for each scope. Each gets a row from the fixture of every table that the scope owns,
 * and whatever `<scope>RowsFixture` in the scope's `testDataFixture` makes.
 */
export async function createTenant(app: FastifyInstance) {
  await fillTables('shared')
  const logIns = []
  for (const [name, { testDataFixture, testLoginHelper }] of scopes) {
    if (!testDataFixture || !testLoginHelper) continue
    const support = await import(new URL(testDataFixture, ROOT).href)
    const logIn: LogIn = support[testLoginHelper]
    const loggedIn = await logIn(app).catch((error) => {
      // A scope that is still to be filled in matters once it has a table.
      if (tablesOf(name).length > 0 || !error.message.includes(testLoginHelper)) throw error
    })
    if (!loggedIn) continue

    const { client, scope } = loggedIn
    await named<Fixture>(support, `${name}RowsFixture`)?.(scope)
    await fillTables(name, scope)
    const callers = named<Callers>(support, `${name}CallersFixture`)
    const cookies = Object.fromEntries(client.cookies)
    logIns.push({ scope, headers: client.headers, cookies, callers })
  }
  return logIns
}

/** A log-in's other roles and keys, from `<scope>CallersFixture` in the scope's `testDataFixture`. */
export async function createCallers(
  app: FastifyInstance,
  { scope, callers }: { scope: object; callers: Callers | undefined },
) {
  return (await callers?.(app, scope)) ?? []
}

async function fillTables(owner: string, scope?: object): Promise<void> {
  const files = existsSync(FIXTURES) ? readdirSync(FIXTURES) : []
  // Where a rule names a scope and its child, the child's scope has both ids.
  const later = scopes.flatMap(([name, { parent }]) => (parent === owner ? tablesOf(name) : []))
  for (const table of tablesOf(owner).filter((name) => !later.includes(name))) {
    const file = files.find((name) => plain(name) === plain(`${table}.ts`))
    if (!file) continue
    const fixtures: Record<string, Fixture> = await import(new URL(file, FIXTURES).href)
    await Object.entries(fixtures).find(([key]) => key.endsWith('Fixture'))?.[1](scope)
  }
}

function named<Export>(module: Record<string, Export>, name: string): Export | undefined {
  return Object.entries(module).find(([key]) => plain(key) === plain(name))?.[1]
}

function plain(name: string): string {
  return name.replace(/[-_]/g, '').toLowerCase()
}
