import { posix } from 'node:path'
import { addLivePlugin } from '../wiring/add-live.js'
import { pageFiles } from '../wiring/add-pages.js'
import { hasOwnCopy } from '../wiring/plumbing.js'
import { renderFor, type Work } from '../wiring/write-template.js'
import type { Layer } from './layers.js'
import { pageOf } from './page.js'
import type { Resource } from './resource.js'

export const liveLayer: Layer = {
  packages: [],
  files: [
    { template: 'live/routes.ts', to: 'events' },
    {
      template: 'live/routes.test.ts',
      to: 'eventsTest',
      needs: ['testDatabase', 'testApp', 'testClient'],
    },
  ],
  async wire(resource, project, plan) {
    const work = { project, plan }
    await addLivePlugin(work)
    await addLivePartial(work)
    for (const view of ['index', 'show'] as const) makeLive(view, resource, work)
    plan.routes.push(`GET    ${resource.scope?.fullPrefix ?? ''}/${resource.names.plural}/events`)
  },
}

async function addLivePartial(work: Work): Promise<void> {
  const { project, plan } = work
  const add = async (file: string, template: string): Promise<void> =>
    plan.createIfMissing(file, await renderFor(work, file, `resource/live/${template}`, {}))
  const partial = `${pageFiles(project.paths).views}/partials/live.eta`
  await add(partial, 'partial.eta')
  // An app's own pages plugin does not serve the package's scripts.
  if (hasOwnCopy(work, 'pages') && plan.read(partial)?.includes('/_pages/')) {
    await add(posix.join(project.paths.routes, 'page-scripts.ts'), 'scripts.ts')
  }
}

/** Gives a view that `html` wrote earlier its first line. */
function makeLive(view: 'index' | 'show', resource: Resource, { plan }: Work): void {
  const line = pageOf(resource, plan).liveLines[view]
  plan.edit(
    resource.files[`${view}View`],
    (source) => {
      if (source.includes('/partials/live')) return source
      // A view has one layout.
      return /\blayout\(/.test(source) ? undefined : `${line}\n${source}`
    },
    line,
  )
}
