import { posix } from 'node:path'
import { UsageError } from '../errors.js'
import { kebabCase } from '../names/words.js'
import type { Paths } from '../project/paths.js'
import { pageFiles } from '../wiring/add-pages.js'
import { appFiles } from '../wiring/app-files.js'
import type { Names } from './names.js'

export type Files = ReturnType<typeof filesOf>

/** Where each file of a resource goes, from the project's root. */
export function filesOf(paths: Paths, names: Names) {
  const { contextFolder, pluralFile } = names
  const folder = posix.join(paths.contexts, contextFolder)
  const { views, assets, testPages } = pageFiles(paths)
  const view = (name: string): string => posix.join(views, pluralFile, name)
  const reserved = [paths.routes, paths.plugins, paths.lib, paths.migrations, views, assets]
  if ([...reserved, posix.dirname(paths.database)].includes(folder)) {
    throw new UsageError(
      `The context '${names.context}' would be ${folder}, which has another use. ` +
        `Name another, as in 'Catalog ${names.singular}'.`,
    )
  }
  return {
    schema: posix.join(folder, `${names.schemaFile}.ts`),
    context: posix.join(folder, `${pluralFile}.ts`),
    index: posix.join(folder, 'index.ts'),
    routes: posix.join(paths.routes, 'api', `${pluralFile}.ts`),
    fixture: fixtureFile(paths, names.table),
    contextTest: posix.join(paths.tests, contextFolder, `${pluralFile}.test.ts`),
    routesTest: posix.join(paths.tests, 'routes/api', `${pluralFile}.test.ts`),
    choices: posix.join(folder, `${names.schemaFile}-choices.ts`),
    form: view('form.ts'),
    indexView: view('index.eta'),
    rowsView: view('rows.eta'),
    showView: view('show.eta'),
    newView: view('new.eta'),
    editView: view('edit.eta'),
    formView: view('form.eta'),
    pages: posix.join(paths.routes, `${pluralFile}.ts`),
    pagesTest: posix.join(paths.tests, 'routes', `${pluralFile}.test.ts`),
    events: posix.join(paths.routes, `${pluralFile}-events.ts`),
    eventsTest: posix.join(paths.tests, 'routes', `${pluralFile}-events.test.ts`),
    testPages,
    database: paths.database,
    live: appFiles(paths).live,
    testEvents: appFiles(paths).testEvents,
    testDatabase: posix.join(paths.tests, 'support/database.ts'),
    testApp: posix.join(paths.tests, 'support/app.ts'),
    testClient: posix.join(paths.tests, 'support/client.ts'),
  }
}

/** Named for the table, which is all that a reference to it knows. */
export function fixtureFile(paths: Paths, table: string): string {
  return posix.join(paths.tests, 'support/fixtures', `${kebabCase(table)}.ts`)
}
