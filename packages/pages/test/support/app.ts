import Fastify from 'fastify'
import pages, { usePages } from '../../src/index.js'

export const OPTIONS = {
  name: 'Shop',
  views: new URL('../site/views', import.meta.url),
  assets: new URL('../site/assets', import.meta.url),
  scopes: {},
}

/** An app whose /form echoes what is posted. `before` runs at the root, and `routes` among the pages. */
export async function buildApp(t, { options = {}, before = undefined, routes = undefined } = {}) {
  const app = Fastify({ bodyLimit: 4096 })
  t.teardown(() => app.close())
  await before?.(app)
  await app.register(pages, { ...OPTIONS, ...options })
  await app.register(async (site) => {
    usePages(site)
    site.get('/form', (_request, reply) => reply.page('form', { title: 'Form' }))
    site.post('/form', async (request) => request.body)
    await routes?.(site)
  })

  const form = await app.inject('/form')
  const token = /value="(.+)"/.exec(form.body)[1]
  const cookie = form.cookies.map(({ name, value }) => `${name}=${value}`).join('; ')
  const post = (url, payload, headers = {}) =>
    app.inject({ method: 'POST', url, payload, headers: { cookie, ...headers } })
  return { app, form, token, post }
}
