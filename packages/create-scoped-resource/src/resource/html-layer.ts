import { addPages, pageFiles } from '../wiring/add-pages.js'
import { renderFor, type Work } from '../wiring/write-template.js'
import { checkWriter, requireTestOption } from './choose-scope.js'
import type { Layer } from './layers.js'
import { pageOf } from './page.js'
import { checkPagePath } from './taken-paths.js'

export const htmlLayer: Layer = {
  packages: [],
  files: [
    {
      template: 'html/choices.ts',
      to: 'choices',
      when: ({ fields, joins }) => joins.length > 0 || fields.some(({ reference }) => reference),
    },
    { template: 'html/form.ts', to: 'form' },
    { template: 'html/routes.ts', to: 'pages' },
    { template: 'html/index.eta', to: 'indexView' },
    { template: 'html/rows.eta', to: 'rowsView' },
    { template: 'html/show.eta', to: 'showView' },
    { template: 'html/new.eta', to: 'newView' },
    { template: 'html/edit.eta', to: 'editView' },
    { template: 'html/form.eta', to: 'formView' },
    {
      template: 'html/routes.test.ts',
      to: 'pagesTest',
      needs: ['testDatabase', 'testApp', 'testClient', 'testPages'],
      when: ({ isClosed }) => !isClosed,
    },
    {
      template: 'closed.test.ts',
      to: 'pagesTest',
      needs: ['testDatabase', 'testApp', 'testClient'],
      when: ({ isClosed }) => isClosed,
    },
  ],
  // Pages that are live stay so.
  data: (resource, plan) => ({
    prefix: '',
    page: pageOf(resource, plan),
    isLive: plan.read(resource.files.events) !== undefined,
  }),
  async wire(resource, project, plan) {
    const { names, scope, idParam } = resource
    const work = { project, plan }
    requireTestOption(work, resource, 'testLoginHelper')
    checkPagePath(resource, work)
    await addPages(work)
    await addPartials(work)

    const path = `${scope?.fullPrefix ?? ''}/${names.plural}`
    const member = `${path}/:${idParam}`
    plan.routes.push(
      ...[path, `${path}/new`, member, `${member}/edit`].map((page) => `GET    ${page}`),
      ...[path, member, `${member}/delete`].map((action) => `POST   ${action}`),
    )
    const { parent } = resource
    const nested = `${scope?.fullPrefix ?? ''}/${parent?.names.plural}/:${parent?.param}/${names.plural}`
    if (parent) plan.routes.push(`GET    ${nested}`, `GET    ${nested}/new`)
    checkWriter(work, resource)
  },
}

/** Those that a resource's views include. The app owns them from then on. */
export async function addPartials(work: Work): Promise<void> {
  for (const name of ['control', 'filters', 'picker']) {
    const file = `${pageFiles(work.project.paths).views}/partials/${name}.eta`
    work.plan.createIfMissing(file, await renderFor(work, file, `resource/html/${name}.eta`, {}))
  }
}
