// A program of an API's user. The test puts it beside the types that it makes from the document.
import createClient, { type Client } from 'openapi-fetch'
import type { operations, paths } from './api.js'

type NewOrganization = operations['orgsCreate']['requestBody']['content']['application/json']

function must<Data>({ data, error }: { data?: Data; error?: unknown }): Data {
  if (data === undefined) throw new Error(JSON.stringify(error))
  return data
}

export async function tour(baseUrl: string, readMail: (email: string) => Promise<string>) {
  const email = 'ada@example.com'
  const stranger = createClient<paths>({ baseUrl })
  must(await stranger.POST('/api/users/register', { body: { email } }))
  const logIn = await stranger.POST('/api/users/log-in', { body: { token: await readMail(email) } })
  const headers = { cookie: logIn.response.headers.get('set-cookie')?.split(';')[0] }
  const made = must(await stranger.POST('/api/users/tokens', { headers, body: { name: 'Tour' } }))

  const api = createClient<paths>({
    baseUrl,
    headers: { authorization: `Bearer ${made.data.token}` },
  })
  const body: NewOrganization = { name: 'Acme', slug: 'acme' }
  const org = must(await api.POST('/api/orgs', { body })).data.slug
  const again = await api.POST('/api/orgs', { body })
  const members = must(
    await api.GET('/api/orgs/{org}/members', { params: { path: { org }, query: { limit: 5 } } }),
  )

  const { id } = must(await api.POST('/api/notes', { body: { title: 'Plans', body: 'None' } })).data
  const params = { path: { id } }
  const changed = must(await api.PATCH('/api/notes/{id}', { params, body: { title: 'Changed' } }))
  const notes = must(await api.GET('/api/notes'))
  const deleted = await api.DELETE('/api/notes/{id}', { params })

  return {
    members: members.data.map(({ email, role }) => `${email} is ${role}`),
    title: changed.data.title,
    titles: notes.data.map(({ title }) => title),
    refused: Object.keys(again.error?.errors ?? {}),
    deleted: deleted.response.status,
  }
}

/** The compiler reports any of these that it would accept. */
export async function mistakes(api: Client<paths>) {
  // @ts-expect-error A title is text.
  await api.POST('/api/notes', { body: { title: 7, body: 'None' } })
  // @ts-expect-error The slug is missing.
  await api.POST('/api/orgs', { body: { name: 'Acme' } })
  const params = { path: { org: 'acme' } }
  // @ts-expect-error There is no such role.
  await api.POST('/api/orgs/{org}/invitations', { params, body: { email: 'a@b.c', role: 'king' } })
  // @ts-expect-error There is no such route.
  await api.GET('/api/nothing')
  // @ts-expect-error A note has no such field.
  must(await api.GET('/api/notes')).data[0].tilte
}
