import { idOf, issueOf } from './tenants.js'

// `ask(status, route, body?, headers?)` returns the answer if it has that status, and else ends the
// action. `written` holds what the database must have for each acknowledged write.

async function create({ ask, tenant, written }) {
  const id = idOf(await ask(201, `POST ${tenant.issues}`, issueOf(tenant, 'new')))
  written.set(id, { tenant, bodies: ['new'] })
  return id
}

/** A write that got no answer, or a 503, may or may not have happened. */
async function change(context, body, ...request) {
  const id = await create(context)
  const [status, method, input] = request
  const row = context.written.get(id)
  row.bodies.push(body)
  await context.ask(status, `${method} ${context.tenant.issues}/${id}`, input)
  row.bodies = [body]
}

/** Between them they use the pool in every way that the app does. */
export const ACTIONS = {
  create,
  update: (context) => change(context, 'edited', 200, 'PATCH', { body: 'edited' }),
  delete: (context) => change(context, undefined, 204, 'DELETE'),
  async form({ ask, tenant, written }) {
    const form = new URLSearchParams({ ...issueOf(tenant, 'form'), _csrf: tenant.csrf })
    const id = idOf(await ask(303, `POST /orgs/${tenant.slug}/issues`, form))
    written.set(id, { tenant, bodies: ['form'] })
  },
  async transaction({ ask, tenant, written }) {
    const { text } = await ask(201, 'POST /api/users/tokens', { name: tenant.mark })
    written.set(JSON.parse(text).data.id, { tenant, bodies: ['api'] })
  },
  list: ({ ask, tenant }) => ask(200, `GET ${tenant.issues}`),
  page: ({ ask, tenant }) => ask(200, `GET /orgs/${tenant.slug}/issues`),
  bearer: ({ ask, tenant: { issues, issueId, token } }) =>
    ask(200, `GET ${issues}/${issueId}`, undefined, { authorization: `Bearer ${token}` }),
  foreignRow: ({ ask, tenant, other }) => ask(404, `GET ${tenant.issues}/${other.issueId}`),
  foreignOrganization: ({ ask, tenant, other }) =>
    ask(404, `POST ${other.issues}`, { ...issueOf(other, 'foreign'), title: tenant.mark }),
  // Without a session, the rate limit's store is the first to need the database.
  rateLimit: ({ ask }) => ask(401, 'POST /api/users/log-in', { token: 'fst_no' }, { cookie: '' }),
  health: ({ ask }) => ask(200, 'GET /health'),
}
