import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { EXAMPLE } from '../../saas/generate.js'

/** Longer than the app may take to give up on the database. */
const HANG_MS = 30_000

/** Users with an organization, a project and an issue each. All that a tenant stores holds its `mark`. */
export async function seedTenants(databaseUrl: string, count: number) {
  const args = ['--import', 'tsx', fileURLToPath(new URL('seed.ts', import.meta.url)), `${count}`]
  const options = { cwd: EXAMPLE, env: { DATABASE_URL: databaseUrl } }
  const { stdout } = await promisify(execFile)(process.execPath, args, options)
  return JSON.parse(stdout).map((tenant) => ({
    ...tenant,
    cookies: new Map(),
    address: `2001:db8:${tenant.number}::1`,
    issues: `/api/orgs/${tenant.slug}/issues`,
  }))
}

export function issueOf({ projectId, mark }, body: string) {
  return { project_id: projectId, title: mark, body }
}

export function cookieOf({ cookies }): string {
  return [...cookies].map((pair) => pair.join('=')).join('; ')
}

/** Sends `route`, such as 'GET /health', as the tenant's browser would, and keeps its cookies. */
export async function send(instance, tenant, route: string, body?, headers = {}) {
  const [method, path] = route.split(' ')
  const isJson = body && !(body instanceof URLSearchParams)
  const response = await fetch(instance.origin + path, {
    method,
    body: isJson ? JSON.stringify(body) : body,
    headers: {
      cookie: cookieOf(tenant),
      'x-forwarded-for': tenant.address,
      ...(isJson && { 'content-type': 'application/json' }),
      ...headers,
    },
    redirect: 'manual',
    signal: AbortSignal.timeout(HANG_MS),
  })
  for (const cookie of response.headers.getSetCookie()) {
    const [, name, value] = /^([^=]+)=([^;]*)/.exec(cookie)
    if (value) tenant.cookies.set(name, value)
    else tenant.cookies.delete(name)
  }
  return { status: response.status, headers: response.headers, text: await response.text() }
}

/** Logs in on one instance, and takes a form's CSRF token from the other. */
export async function logIn([first, second], tenant) {
  const answer = await send(first, tenant, 'POST /api/users/log-in', { token: tenant.link })
  if (answer.status !== 200) throw new Error(`Cannot log in: ${answer.text}`)
  const page = await send(second, tenant, `GET /orgs/${tenant.slug}/issues/new`)
  tenant.csrf = /name="_csrf" value="([^"]+)"/.exec(page.text)?.[1]
  if (!tenant.csrf) throw new Error(`The other instance answered ${page.status}, with no form`)
}

/** The id of the row that a 201 or a redirect leads to. */
export function idOf({ headers }): string {
  return headers.get('location').split('/').at(-1)
}
