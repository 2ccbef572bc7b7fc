import autocannon, { type Request } from 'autocannon'
import type { Tenant } from './tenants.js'

export const CONNECTIONS = 32
const PAGE_SIZE = 50
const ROWS_EACH = 5

/** The cookie that logs a tenant's member in to one of the contenders. */
export type CookieOf = (tenant: Tenant) => string

/** What one connection sends in a circle. It passes `check` whether each answer was right. */
export type Workload = (
  tenant: Tenant,
  check: (isRight: boolean) => void,
  cookieOf: CookieOf,
) => Request[]

const pathOf = ({ slug }: Tenant): string => `/api/orgs/${slug}/projects`
const bearerOf = ({ token }: Tenant) => ({ authorization: `Bearer ${token}` })
let inserted = 0

export const WORKLOADS: Record<string, Workload> = {
  'One row, by API token': (tenant, check) => rowsOf(tenant, bearerOf(tenant), check),
  'One row, by cookie': (tenant, check, cookieOf) =>
    rowsOf(tenant, { cookie: cookieOf(tenant) }, check),
  'A page of 50': (tenant, check) => {
    const data = tenant.projects.slice(0, PAGE_SIZE)
    return [read(pathOf(tenant), bearerOf(tenant), { data, nextCursor: data.at(-1)?.id }, check)]
  },
  // It comes last, since it changes the pages.
  'An insert': (tenant, check) => {
    let name = ''
    const request: Request = {
      method: 'POST',
      path: pathOf(tenant),
      headers: { ...bearerOf(tenant), 'content-type': 'application/json' },
      setupRequest(request) {
        name = `New project ${inserted++}`
        return { ...request, body: JSON.stringify({ name, description: 'What it is for.' }) }
      },
      onResponse: (status, body) => check(status === 201 && body.includes(`"name":"${name}"`)),
    }
    return [request]
  },
}

type Check = Parameters<Workload>[1]

function rowsOf(tenant: Tenant, headers: Request['headers'], check: Check): Request[] {
  return tenant.projects
    .slice(0, ROWS_EACH)
    .map((data) => read(`${pathOf(tenant)}/${data.id}`, headers, { data }, check))
}

function read(path: string, headers: Request['headers'], answer: object, check: Check): Request {
  const expected = JSON.stringify(answer)
  return { path, headers, onResponse: (status, body) => check(status === 200 && body === expected) }
}

/** Sends `amount` requests, each connection as another tenant, and returns how many went a second. */
export async function send(
  { origin, cookieOf }: { origin: string; cookieOf: CookieOf },
  workload: Workload,
  tenants: readonly Tenant[],
  amount: number,
): Promise<number> {
  let [right, end] = [0, 0]
  const check: Check = (isRight) => {
    if (isRight && ++right === amount) end = performance.now()
  }
  const circles = tenants.map((tenant) => workload(tenant, check, cookieOf))
  const running = autocannon({
    url: origin,
    connections: CONNECTIONS,
    amount,
    bailout: 1,
    // A run ends at the first sample after its last response.
    sampleInt: 20,
    setupClient: (client) => client.setRequests(circles.pop() ?? []),
  })
  const start = performance.now()
  await running
  if (right !== amount)
    throw new Error(`${origin} answered ${right} of ${amount} requests rightly.`)
  return (amount * 1000) / (end - start)
}
