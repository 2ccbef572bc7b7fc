import { posix } from 'node:path'
import type { Plan } from '../plan/plan.js'
import { importPath } from '../project/import-path.js'
import type { Project } from '../project/load-project.js'

type Work = { readonly project: Project; readonly plan: Plan }

export const RESOURCES = '@fastify-scopes/resources'
export const PAGES = '@fastify-scopes/pages'

/**
 * The files that the first release wrote to `paths.lib`. Each has a name by which it is told from
 * a file of the app's own, and the module that has its exports now.
 */
export const PLUMBING: Readonly<Record<string, readonly [mark: string, module: string]>> = {
  errors: ['InvalidInputError', RESOURCES],
  formats: ['jsonFault', RESOURCES],
  validate: ['withRule', RESOURCES],
  fields: ['oneOf', `${RESOURCES}/fields`],
  'uuid-v7': ['uuidV7', RESOURCES],
  columns: ['readEach', RESOURCES],
  constraints: ['explainWrite', RESOURCES],
  paging: ['toPage', RESOURCES],
  'json-body': ['parseJsonBodies', RESOURCES],
  'json-api': ['useJsonApi', RESOURCES],
  choices: ['choicesFrom', `${PAGES}/forms`],
  'form-body': ['parseText', `${PAGES}/forms`],
  'form-field': ['viewOf', `${PAGES}/forms`],
  'form-display': ['displayerFor', `${PAGES}/forms`],
  'resource-form': ['ResourceForm', `${PAGES}/forms`],
  'controls/index': ['./texts.js', `${PAGES}/controls`],
  'controls/control': ['Unreadable', `${PAGES}/forms`],
  'controls/arrays': ['checkboxes', `${PAGES}/controls`],
  'controls/numbers': ['decimal', `${PAGES}/controls`],
  'controls/options': ['yesOrNo', `${PAGES}/controls`],
  'controls/texts': ['textarea', `${PAGES}/controls`],
  'controls/times': ['datetime', `${PAGES}/controls`],
  pages: ['usePages', PAGES],
  forms: ['fieldErrors', PAGES],
  navigation: ['buildMenu', PAGES],
  'page-cookies': ['takeFlash', PAGES],
  'page-headers': ['PAGE_HEADERS', PAGES],
  'error-pages': ['showError', PAGES],
}

export function libFile({ project }: Work, name: string): string {
  return posix.join(project.paths.lib, `${name}.ts`)
}

export function hasOwnCopy(work: Work, name: string): boolean {
  const [mark = ''] = PLUMBING[name] ?? []
  return work.plan.read(libFile(work, name))?.includes(mark) === true
}

/** What a file imports a piece of plumbing by: the app's own copy if it has one, or else the package. */
export function plumbingImport(work: Work, file: string, name: string): string {
  const [, module = RESOURCES] = PLUMBING[name] ?? []
  return hasOwnCopy(work, name) ? importPath(file, libFile(work, name)) : module
}
