import formbody from '@fastify/formbody'
import multipart from '@fastify/multipart'
import t from 'tap'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod/v3'
import { createTeamApp } from './isolation/team-app.js'

t.setTimeout(300_000)

const ALONE = { createCallers: undefined }
const roleOf = ({ currentScope }) => currentScope.role
const only = (...roles) => ({ config: { allow: ({ role }) => roles.includes(role) } })
const object = (properties, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  required,
})
const text = { type: 'string' }
const page = (reply, html) => reply.type('text/html').send(html)

t.test('finds a leak that only one role or a key reaches, and names the caller', async (t) => {
  const { app, data, addTwins, check, assertTwins } = await createTeamApp(t)
  await app.register(formbody)
  addTwins((org, { isFaulty, list, find }) => {
    // First, so that every later write has to survive it.
    org.post('/leave', async ({ headers }) => {
      const index = data.members.findIndex(({ token }) => token === headers.authorization)
      return { left: data.members.splice(index, 1).length }
    })
    org.get('/posts', async (request) => list(request, 'posts', roleOf(request) === 'viewer'))
    org.get('/posts/:id', async (request) =>
      find(request, 'posts', request.params.id, roleOf(request) === 'key'),
    )
    const cache = new Map()
    org.get('/cached/posts', async (request) => {
      const { user, organization } = request.currentScope
      const key = user?.id ?? (isFaulty || organization.id)
      if (!cache.has(key)) cache.set(key, list(request, 'posts'))
      return cache.get(key)
    })
    org.get('/sync/posts/:id', only('key'), async (request) =>
      find(request, 'posts', request.params.id, true),
    )
    org.delete('/comments/:id', only('owner', 'admin'), async (request, reply) => {
      const row = find(request, 'comments', request.params.id, roleOf(request) === 'admin')
      data.comments.splice(data.comments.indexOf(row), 1)
      return reply.code(204).send()
    })
    const csrfOf = ({ headers }) => `csrf-${headers.authorization.slice(0, 6)}`
    const token = (request) => `<input type="hidden" name="_csrf" value="${csrfOf(request)}">`
    org.get('/home', (request, reply) =>
      page(reply, `<form method="post">${token(request)}</form>`),
    )
    org.get('/posts/:id/edit', only('owner'), async (request, reply) => {
      const { title } = find(request, 'posts', request.params.id)
      const input = `<input name="title" value="${title}">`
      return page(reply, `<form method="post" action="rename">${token(request)}${input}</form>`)
    })
    org.post('/posts/:id/rename', async (request, reply) => {
      if (request.body?._csrf !== csrfOf(request)) return reply.code(403).send()
      const post = find(request, 'posts', request.params.id, roleOf(request) === 'viewer')
      post.title = request.body.title
      return reply.redirect('/', 303)
    })
  })

  assertTwins(t, await check(), {
    'GET /posts': /as the first tenant's viewer.*body holds the second tenant's/,
    'GET /posts/:id': /as the second tenant's key.*body holds the first tenant's/,
    'GET /cached/posts': /as the second tenant's key.*body holds the first tenant's/,
    'GET /sync/posts/:id': /as the second tenant's key.*body holds/,
    'DELETE /comments/:id': /as the second tenant's admin.*deleted the first tenant's row/,
    'POST /posts/:id/rename': /as the second tenant's viewer.*changed the first tenant's row/,
  })
  t.notMatch((await check(ALONE)).text, /leaked/, 'the owner alone reaches none of them')
})

t.test('passes no caller that it could not try', async (t) => {
  const { app, options, check } = await createTeamApp(t)
  app.get('/orgs/:org', async ({ currentScope }) => currentScope.organization)
  app.get('/orgs/:org/me', async ({ currentScope }) => ({ id: currentScope.user.id }))
  t.match((await check()).text, /me: unexercised\n {2}as the first tenant's key.*answered 500/)

  const invalid = (message) => ({ code: 'FST_SCOPES_ISOLATION_INVALID_OPTION', message })
  const headers = { authorization: 'expired' }
  let count = 0
  for (const [createCallers, message] of [
    [(tenant) => [...options.createCallers(tenant), { name: 'old', headers }], /served 'old'/],
    [() => [{ headers }], /an array of \{ name/],
    [() => undefined, /an array of \{ name/],
    [() => [{ name: `caller ${count++}`, headers }], /same names each time/],
    [[], /give a function/],
  ]) {
    const skip = { 'GET /orgs/:org/me': 'Broken.' }
    await t.rejects(check({ createCallers, skip }), invalid(message))
  }
  await t.rejects(check({ strict: 'yes' }), invalid(/true or false/))
})

t.test(
  'goes on when a route renames or deletes the tenant, whose slug it types to confirm',
  async (t) => {
    const { data, addTwins, check, assertTwins } = await createTeamApp(t)
    addTwins((org, { isFaulty, find }) => {
      org.patch('/posts/:id', { schema: { body: object({ slug: text }) } }, async (request) => {
        const post = find(request, 'posts', request.params.id, true)
        request.currentScope.organization.slug = request.body.slug
        return post
      })
      const schema = { body: object({ confirmation: text }) }
      org.post('/delete', { schema, ...only('owner') }, async ({ body, currentScope }, reply) => {
        const index = data.organizations.findIndex(
          (one) =>
            one.slug === body.confirmation && (isFaulty || one === currentScope.organization),
        )
        if (index === -1) return reply.code(422).send()
        data.organizations.splice(index, 1)
        return reply.code(204).send()
      })
    })
    assertTwins(t, await check(), {
      'PATCH /posts/:id': /body holds the first tenant's/,
      'POST /delete': /deleted the first tenant's row in organiz/,
    })
  },
)

t.test("mixes the tenants' parents and children in nested routes", async (t) => {
  const { addTwins, check, assertTwins } = await createTeamApp(t)
  addTwins((org, { isFaulty, find }) => {
    org.get('/posts/:postId/comments/:id', async (request) => {
      find(request, 'posts', request.params.postId)
      return find(request, 'comments', request.params.id, true)
    })
    org.put('/posts/:postId/comments/:id', async (request) => {
      const post = find(request, 'posts', request.params.postId, true)
      return Object.assign(find(request, 'comments', request.params.id), { post_id: post.id })
    })
    // The project is the caller's and the comment the post's, but nothing ties those two pairs.
    org.get('/projects/:projectId/posts/:postId/comments/:id', async (request, reply) => {
      const { projectId, postId, id } = request.params
      find(request, 'projects', projectId)
      const comment = find(request, 'comments', id, isFaulty)
      return comment.post_id === postId ? comment : reply.code(404).send()
    })
  })
  assertTwins(t, await check(ALONE), {
    'GET /posts/:postId/comments/:id': /body holds the first tenant's/,
    'PUT /posts/:postId/comments/:id': /made comments\.post_id refer to a row of the first/,
    'GET /projects/:projectId/posts/:postId/comments/:id': /body holds the first tenant's/,
  })
})

t.test('sends foreign ids in multipart fields', async (t) => {
  const { addTwins, check, assertTwins } = await createTeamApp(t)
  const within = (org, options, add) =>
    org.register(async (inner) => {
      await inner.register(multipart, options)
      add(inner)
    })
  addTwins((org, { comment }) => {
    const upload = (field) => async (request, reply) => {
      const file = await request.file()
      if (!file || (await file.toBuffer()).length === 0) return reply.code(400).send()
      return comment(request, field(file))
    }
    const byId = upload(({ fields }) => fields.post_id?.value)
    within(org, {}, (inner) => {
      inner.post('/streamed/comments', byId)
      inner.post('/either/comments', (request, reply) =>
        request.isMultipart() ? byId(request, reply) : comment(request),
      )
      inner.post(
        '/sampled',
        upload(({ fields, filename }) => filename === 'a.bin' && fields.on.value),
      )
      inner.get('/posts/:id/attach', (request, reply) =>
        page(
          reply,
          `<form method="post" enctype="multipart/form-data" action="../../attach?_csrf=abc">
           <input type="file" name="scan" accept="image/*" required>
           <input type="hidden" name="target" value="${request.params.id}"></form>`,
        ),
      )
      const attach = upload(
        ({ fields, mimetype }) => mimetype === 'image/png' && fields.target.value,
      )
      inner.post('/attach', (request, reply) =>
        request.query._csrf === 'abc' ? attach(request, reply) : reply.code(403).send(),
      )
    })
    within(org, { attachFieldsToBody: true }, (inner) => {
      const body = object({ scan: object({ filename: text }), postId: object({ value: text }) })
      inner.post('/attached', { schema: { consumes: ['multipart/form-data'], body } }, (request) =>
        comment(request, request.body.postId.value),
      )
    })
    within(org, { attachFieldsToBody: 'keyValues' }, (inner) => {
      const content = {
        'application/json': { schema: object({ text }) },
        'multipart/form-data': { schema: object({ file: { type: 'object' }, postId: text }) },
      }
      inner.post('/by-type', { schema: { body: { content } } }, (request) =>
        comment(request, request.body.postId),
      )
    })
  })
  function sample({ post }) {
    const body = new FormData()
    body.append('data', new File(['Hello'], 'a.bin'))
    body.append('on', post.id)
    return { body }
  }
  const samples = Object.fromEntries(
    ['sound', 'faulty'].map((side) => [`POST /${side}/orgs/:org/sampled`, sample]),
  )
  const routes = [
    'streamed/comments',
    'either/comments',
    'sampled',
    'attach',
    'attached',
    'by-type',
  ]
  const reason = /with multipart .*made comments\.post_id refer to a row of the first tenant/
  const faults = Object.fromEntries(routes.map((path) => [`POST /${path}`, reason]))
  assertTwins(t, await check({ ...ALONE, samples }), faults)
})

const ZODS = {
  'Zod 4': {
    query: z.object({ about: z.enum(['mine', 'all']).default('mine') }),
    body: z.strictObject({
      code: z.string().startsWith('x-'),
      due: z.coerce.date(),
      rank: z.int().positive(),
      odd: z
        .string()
        .refine(() => false)
        .optional(),
      target: z.object({ postId: z.uuid() }).optional(),
    }),
  },
  'Zod Mini': {
    query: mini.object({ about: mini.optional(mini.enum(['mine', 'all'])) }),
    body: mini.strictObject({
      code: mini.string().check(mini.regex(/^[A-Z]{3}$/)),
      rank: mini.int().check(mini.gt(50), mini.lte(52)),
      tags: mini.array(mini.email()).check(mini.minLength(2)),
      target: mini.object({ postId: mini.uuid() }),
    }),
  },
  'Zod 3': {
    query: z3.object({ about: z3.enum(['mine', 'all']).default('mine') }),
    body: z3
      .object({
        code: z3.string().min(30).max(31).transform(String),
        kind: z3.union([z3.literal('a'), z3.literal('b')]),
        tags: z3.array(z3.string().email()).min(2),
        target: z3.object({ postId: z3.string().uuid() }).nullish(),
      })
      .strict()
      .refine(Boolean),
  },
}

for (const [name, { query, body }] of Object.entries(ZODS)) {
  t.test(`builds requests from the schemas of ${name}`, async (t) => {
    const { app, addTwins, check, assertTwins } = await createTeamApp(t)
    app.setValidatorCompiler(({ schema }) => (input) => {
      const { data: value, error } = schema.safeParse(input)
      return error ? { error } : { value }
    })
    addTwins((org, { list, comment }) => {
      org.get('/posts', { schema: { querystring: query } }, async (request) =>
        list(request, 'posts', request.query.about === 'all'),
      )
      org.post('/remarks', { schema: { body } }, async (request) =>
        comment(request, request.body.target?.postId),
      )
    })
    assertTwins(t, await check(ALONE), {
      'GET /posts': /about=all.*body holds/,
      'POST /remarks': /"postId".*refer to a row of the first tenant/,
    })
  })
}

t.test('tries each alternative of a body, and optional headers', async (t) => {
  const { addTwins, check, assertTwins } = await createTeamApp(t)
  addTwins((org, { list, find, comment }) => {
    const oneOf = [
      object({ kind: { const: 'note' } }),
      object({ kind: { const: 'reply' }, postId: text }),
    ]
    org.post('/remarks', { schema: { body: { oneOf } } }, async (request) =>
      comment(request, request.body.kind === 'reply' ? request.body.postId : undefined),
    )
    const headers = object({ 'x-post-id': text }, [])
    org.get('/current', { schema: { headers } }, async (request) => {
      const id = request.headers['x-post-id']
      return id ? find(request, 'posts', id, true) : list(request, 'posts')
    })
  })
  assertTwins(t, await check(ALONE), {
    'POST /remarks': /"reply".*refer to a row of the first tenant/,
    'GET /current': /body holds the first tenant's/,
  })
})

t.test("calls a route on the other tenant's host, and on its own with foreign ids", async (t) => {
  const team = await createTeamApp(t, { routeHost: ':org.example.com' })
  const { app, data, addTwins, check, assertTwins } = team
  const postsAt = (host) => {
    const organization = data.organizations.find(({ slug }) => host.startsWith(`${slug}.`))
    return data.posts.filter(({ org_id }) => org_id === organization?.id)
  }
  app.get('/sound/posts/:id', async () => 'The same path on any other host')
  addTwins((org, { isFaulty, find }) => {
    const config = isFaulty ? { scope: false } : {}
    org.get('/posts', { config }, async ({ host }) => postsAt(host))
    org.get('/proxied/posts', async ({ host, headers }) =>
      postsAt((isFaulty && headers['x-forwarded-host']) || host),
    )
    org.get('/posts/:id', async (request) => find(request, 'posts', request.params.id, true))
    org.patch('/posts/:id', async (request) => {
      const post = find(request, 'posts', request.params.id, roleOf(request) === 'key')
      return Object.assign(post, { title: request.body.title })
    })
  })
  const report = await check()
  const routes = report.routes.filter(({ constraints }) => constraints.scopeHost)
  assertTwins(
    t,
    { routes },
    {
      'GET /posts':
        /as the second tenant, GET org-[\w-]+\.example\.com\/faulty\/posts .*body holds/,
      'GET /proxied/posts': /body holds the first tenant's/,
      'GET /posts/:id': /body holds the first tenant's/,
      'PATCH /posts/:id': /second tenant's key.*changed the first tenant's row/,
    },
  )
  t.equal(report.routes.length, routes.length + 1)
})

t.test('says what it could not try of a route that passed', async (t) => {
  const { app, data, check } = await createTeamApp(t)
  const own = async ({ currentScope }) => currentScope.organization
  const validatorCompiler = () => (value) => ({ value })
  class Unknown {
    validate() {}
  }
  app.get('/orgs/:org/unknown', { schema: { querystring: new Unknown() }, validatorCompiler }, own)
  const content = { 'application/xml': { schema: text } }
  app.post('/orgs/:org/xml', { schema: { body: { content } } }, own)
  app.get('/orgs/:org/socket', { wsHandler() {} }, own)
  const preHandler = async (_request, reply) => reply.redirect('/billing')
  app.get('/orgs/:org/paid', { preHandler }, async () => data.posts)
  app.post('/orgs/:org/search', async () => ({ data: [] }))
  app.get('/orgs/:org/hosted', own)
  app.get('/orgs/:org/hosted', { constraints: { host: /^admin\./ } }, async () => data.posts)
  const never = { type: 'object', required: ['postId'], properties: { postId: { not: {} } } }
  app.post('/orgs/:org/either', { schema: { body: { anyOf: [object({ text }), never] } } }, own)
  const samples = { 'GET /orgs/:org/hosted': { headers: { host: 'misspelt.example.com' } } }
  const gaps = {
    unknown: /its querystring, whose schema cannot be read/,
    xml: /a body of application\/xml/,
    socket: /its WebSocket/,
    paid: /its handler, since a hook answered 302/,
    search: /a request that finds something/,
    hosted: /its handler, since the request went to another route/,
    either: /a body of application\/json with postId .*answered 400/,
  }

  const lenient = await check({ ...ALONE, samples })
  const strict = await check({ ...ALONE, samples, strict: true })
  t.match(lenient.text, 'Isolation of 8 routes: 8 passed.')
  t.match(lenient.text, 'GET /orgs/:org/socket: passed in part\n  not tried: its WebSocket')
  for (const [path, reason] of Object.entries(gaps)) {
    const find = ({ routes }) => routes.findLast(({ route }) => route.endsWith(`/${path}`))
    t.match(find(lenient).untried, [reason], path)
    t.match(find(strict), { verdict: 'unexercised', reason }, 'which fails a strict check')
  }
})
