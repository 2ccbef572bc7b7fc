import { randomUUID } from 'node:crypto'
import { checkIsolation } from '@fastify-scopes/testing'
import t from 'tap'
import { createTestApp } from './support/test-app.js'

t.test('no route lets a tenant reach another', async (t) => {
  const { app, url, createMember } = await createTestApp(t)

  const report = await checkIsolation(app, {
    database: url,
    async createTenant() {
      const name = randomUUID()
      const { scope, headers } = await createMember(name, `org-${name}`)
      const post = (url, payload) => app.inject({ method: 'POST', url, headers, payload })
      await post('/api/notes', { text: randomUUID() })
      const org = `/api/orgs/org-${name}`
      const made = await post(`${org}/posts`, { title: randomUUID(), body: randomUUID() })
      await post(`${org}/comments`, { post_id: made.json().data.id, text: randomUUID() })
      await post('/api/cart', { product: randomUUID(), quantity: 1 })
      return { scope, headers }
    },
  })

  t.comment(report.text)
  t.same([...new Set(report.routes.map(({ verdict }) => verdict))], ['passed'])
  t.equal(report.routes.length, 22)
})
