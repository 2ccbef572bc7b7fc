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
    for (const view of ['index', 'show'] as const) await makeLive(view, resource, work)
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

/** Replaces a view that is as `html` wrote it. One that was edited is a conflict, unless it is live. */
async function makeLive(view: 'index' | 'show', resource: Resource, work: Work): Promise<void> {
  const { plan } = work
  const file = resource.files[`${view}View`]
  const source = plan.read(file)
  if (source?.includes('/partials/live')) return

  const page = pageOf(resource, plan)
  const render = (isLive: boolean): Promise<string> =>
    renderFor(work, file, `resource/html/${view}.eta`, { ...resource, page, isLive })
  const [plain, live] = [await render(false), await render(true)]
  const line = page.liveLines[view]
  if (source === plain) return plan.edit(file, () => live, line)
  plan.create(file, live)
  plan.remedies.push(
    `To keep your edits to ${file}, make this its first line, and run the command again:\n  ${line}`,
  )
}
