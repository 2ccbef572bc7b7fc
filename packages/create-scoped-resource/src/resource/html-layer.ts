import { addPages, pageFiles } from '../wiring/add-pages.js'
import { renderFor } from '../wiring/write-template.js'
import { requireTestOption } from './choose-scope.js'
import type { Layer } from './layers.js'
import { pageOf } from './page.js'
import { checkPagePath } from './taken-paths.js'

export const htmlLayer: Layer = {
  packages: [],
  files: [
    {
      template: 'html/choices.ts',
      to: 'choices',
      when: ({ columns }) => columns.some(({ reference }) => reference),
    },
    { template: 'html/form.ts', to: 'form' },
    { template: 'html/routes.ts', to: 'pages' },
    { template: 'html/index.eta', to: 'indexView' },
    { template: 'html/show.eta', to: 'showView' },
    { template: 'html/new.eta', to: 'newView' },
    { template: 'html/edit.eta', to: 'editView' },
    { template: 'html/form.eta', to: 'formView' },
    {
      template: 'html/routes.test.ts',
      to: 'pagesTest',
      needs: ['testDatabase', 'testApp', 'testClient', 'testPages'],
    },
  ],
  // Pages that are live stay so.
  data: (resource, plan) => ({
    page: pageOf(resource),
    isLive: plan.read(resource.files.events) !== undefined,
  }),
  async wire(resource, project, plan) {
    const { names, files, scope, idParam } = resource
    const work = { project, plan }
    requireTestOption(work, resource, 'testLoginHelper')
    checkPagePath(resource, work)
    await addPages(work)
    const control = `${pageFiles(project.paths).views}/partials/control.eta`
    plan.createIfMissing(control, await renderFor(work, control, 'resource/html/control.eta', {}))

    const path = `${scope?.fullPrefix ?? ''}/${names.plural}`
    const member = `${path}/:${idParam}`
    plan.routes.push(
      ...[path, `${path}/new`, member, `${member}/edit`].map((page) => `GET    ${page}`),
      ...[path, member, `${member}/delete`].map((action) => `POST   ${action}`),
    )
    if (!scope) {
      plan.notes.push(
        `These pages have no scope, so anyone may use them. Guard them in ${files.pages}.`,
      )
    }
  },
}
