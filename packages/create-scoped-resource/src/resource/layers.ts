import { UsageError } from '../errors.js'
import type { Plan } from '../plan/plan.js'
import type { Project } from '../project/load-project.js'
import { addContextExports } from '../wiring/add-context-exports.js'
import { addEventsSupport, addLive, addLivePlugin } from '../wiring/add-live.js'
import { addPackage } from '../wiring/add-package.js'
import { RESOURCES } from '../wiring/plumbing.js'
import { checkWriter, requireTestOption } from './choose-scope.js'
import type { Files } from './files.js'
import type { Resource } from './resource.js'
import { declareTable } from './table-type.js'
import { checkApiPath } from './taken-paths.js'

export interface Layer {
  /** The packages that its code imports. */
  readonly packages: readonly string[]
  readonly files: readonly LayerFile[]
  /** Checks what the layer needs, and makes its edits. */
  wire(resource: Resource, project: Project, plan: Plan): void | Promise<void>
  /** What its templates are given besides the resource. */
  data?(resource: Resource, plan: Plan): object
}

interface LayerFile {
  readonly template: string
  readonly to: keyof Files
  /** The app's test support that it imports. */
  readonly needs?: readonly (keyof Files)[]
  /** Whether the resource has this file, if not every one does. */
  readonly when?: (resource: Resource) => boolean
}

export const schemaLayer: Layer = {
  packages: ['@sinclair/typebox', '@fastify-scopes/kysely', 'kysely'],
  files: [{ template: 'schema.ts', to: 'schema' }],
  wire({ names, files, scope, stored }, project, plan) {
    const work = { project, plan }
    if (!stored) declareTable(work, { ...names, file: files.schema }, scope?.name ?? 'shared')
    addPackage(work, RESOURCES)
  },
}

export const contextLayer: Layer = {
  packages: [],
  files: [
    { template: 'context.ts', to: 'context' },
    { template: 'fixture.ts', to: 'fixture' },
    { template: 'context.test.ts', to: 'contextTest', needs: ['testDatabase'] },
  ],
  async wire(resource, project, plan) {
    const { files, columns } = resource
    requireTestOption({ project, plan }, resource, 'testDataFixture')
    if (/^[^/*\n]*\bobserve\s*[:,]/m.test(plan.read(files.database) ?? '')) {
      throw new UsageError(
        `${files.database} has \`observe\`, so nothing would keep this resource's queries to a scope. Remove it first.`,
      )
    }
    addContextExports(plan, files.index, [files.context])
    await addLive({ project, plan })
    await addEventsSupport({ project, plan })

    if (plan.read(files.database) === undefined) {
      plan.notes.push(
        `The context imports \`db\` from ${files.database}. Add it, or set paths.database.`,
      )
    }
    for (const { reference, standIn, optional } of columns) {
      if (!reference || reference.fixture || standIn || optional) continue
      plan.notes.push(
        `'${reference.table}' has no fixture, so the tests use a row that is already there, and ` +
          `fail without one. Make one in ${files.fixture}.`,
      )
    }
  },
}

export const jsonLayer: Layer = {
  packages: ['@fastify/type-provider-typebox'],
  files: [
    { template: 'json-routes.ts', to: 'routes' },
    {
      template: 'json-routes.test.ts',
      to: 'routesTest',
      needs: ['testDatabase', 'testApp', 'testClient'],
      when: ({ isClosed }) => !isClosed,
    },
    {
      template: 'closed.test.ts',
      to: 'routesTest',
      needs: ['testDatabase', 'testApp', 'testClient'],
      when: ({ isClosed }) => isClosed,
    },
  ],
  data: (_, plan) => ({
    prefix: '/api',
    hasOpenApi: plan.read('package.json')?.includes('@fastify/swagger'),
  }),
  async wire(resource, project, plan) {
    const { names, files, scope, idParam } = resource
    requireTestOption({ project, plan }, resource, 'testLoginHelper')
    const path = `${scope?.fullPrefix ?? ''}/${names.plural}`
    const rival = project.scopes.find(({ routePrefix }) =>
      routePrefix?.toLowerCase().startsWith(`/${names.plural.toLowerCase()}/:`),
    )
    if (rival) {
      throw new UsageError(
        `${path}/:id is the route prefix of the scope '${rival.name}'. Give another plural.`,
      )
    }
    checkApiPath(resource, { project, plan })
    await addLivePlugin({ project, plan })
    const member = `${path}/:${idParam}`
    plan.routes.push(
      ...['GET', 'POST'].map((method) => `${method.padEnd(6)} /api${path}`),
      ...['GET', 'PATCH', 'PUT', 'DELETE'].map((method) => `${method.padEnd(6)} /api${member}`),
      `GET    /api${path}/events`,
    )
    const { parent } = resource
    const nested = `/api${scope?.fullPrefix ?? ''}/${parent?.names.plural}/:${parent?.param}/${names.plural}`
    if (parent) plan.routes.push(`GET    ${nested}`, `POST   ${nested}`)
    checkWriter({ project, plan }, resource)
    if (!project.packageJson.dependencies?.['@fastify/autoload']) {
      plan.notes.push(
        `Register the default export of ${files.routes} with { prefix: '/api' }, after fastify-scopes.`,
      )
    }
  },
}
