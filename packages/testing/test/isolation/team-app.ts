import { randomUUID } from 'node:crypto'
import { checkIsolation } from '@fastify-scopes/testing'
import Fastify from 'fastify'
import scopes from 'fastify-scopes'

const ROLES = ['admin', 'viewer', 'key']

/** Organizations with roles, a key, and rows three deep. `place` is their prefix or host. */
export async function createTeamApp(t, place = { routePrefix: '/orgs/:org' }) {
  const data = { organizations: [], members: [], projects: [], posts: [], comments: [] }
  const app = Fastify()
  t.teardown(() => app.close())

  function memberOf({ headers, cookies }) {
    const token = headers.authorization ?? cookies?.token
    return data.members.find((member) => member.token === token)
  }
  function scopeOf({ id, role, org_id }) {
    const organization = data.organizations.find(({ id }) => id === org_id)
    return { ...(role !== 'key' && { user: { id } }), organization, role }
  }
  await app.register(scopes, {
    scopes: {
      user: {
        accessPath: ['user', 'id'],
        resolve(request) {
          const member = memberOf(request)
          return member && member.role !== 'key' ? scopeOf(member) : null
        },
      },
      organization: {
        ...place,
        parent: 'user',
        accessPath: ['organization', 'id'],
        routeAccessPath: ['organization', 'slug'],
        schemaKey: 'org_id',
        resolve: ({ params }, scope) => (scope.organization?.slug === params.org ? scope : null),
        resolveAlone: (request) => (memberOf(request) ? scopeOf(memberOf(request)) : null),
      },
    },
  })

  function insert(table, cells) {
    const row = { id: randomUUID(), ...cells }
    data[table].push(row)
    return row
  }
  function logIn(org_id, role) {
    const member = insert('members', { org_id, role, token: randomUUID() })
    return { scope: scopeOf(member), headers: { authorization: member.token } }
  }
  const options = {
    database: () => data,
    createTenant() {
      const { id: org_id } = insert('organizations', { slug: `org-${randomUUID()}` })
      const project = insert('projects', { org_id, name: randomUUID() })
      const post = insert('posts', { org_id, project_id: project.id, title: randomUUID() })
      insert('comments', { org_id, post_id: post.id, text: randomUUID() })
      return { ...logIn(org_id, 'owner'), post }
    },
    createCallers: ({ scope }) =>
      ROLES.map((name) => ({ name, ...logIn(scope.organization.id, name) })),
  }

  /** Declares each route twice: under /faulty with its fault, and under /sound without. */
  function addTwins(add) {
    for (const isFaulty of [false, true]) {
      const ownerOf = (request) => request.requireScope('organization').organization.id
      /** `isLax` is a forgotten filter, and counts only in the faulty twin. */
      const list = (request, table, isLax = false) =>
        data[table].filter(({ org_id }) => (isFaulty && isLax) || org_id === ownerOf(request))
      function find(request, table, id, isLax = false) {
        const row = list(request, table, isLax).find((row) => row.id === id)
        if (!row) throw Object.assign(new Error('Not found'), { statusCode: 404 })
        return row
      }
      const comment = (request, post_id) => {
        if (post_id) find(request, 'posts', post_id, true)
        return insert('comments', { org_id: ownerOf(request), post_id, text: randomUUID() })
      }
      app.register(
        async (side) =>
          side.scoped('organization', async (org) => add(org, { isFaulty, list, find, comment })),
        { prefix: isFaulty ? '/faulty' : '/sound' },
      )
    }
  }

  const check = (changes = {}) =>
    checkIsolation(app, { ...options, ...changes }).catch((error) => {
      if (!error.report) throw error
      return error.report
    })

  /** `faults` has the reason for each faulty twin, by its name without the prefixes. */
  function assertTwins(t, { routes }, faults) {
    const verdictOf = (side, name) =>
      routes.find(({ route }) => route === name.replace(' ', ` /${side}${place.routePrefix ?? ''}`))
    for (const [name, reason] of Object.entries(faults)) {
      t.match(verdictOf('faulty', name), { verdict: 'leaked', reason }, `${name} leaks`)
      const sound = verdictOf('sound', name)
      t.equal(sound.reason ?? sound.untried ?? sound.verdict, 'passed', 'its twin passes')
    }
  }

  return { app, data, options, addTwins, check, assertTwins }
}
