import { posix } from 'node:path'
import { LibFileTakenError } from '../errors.js'
import type { Plan } from '../plan/plan.js'
import type { Project } from '../project/load-project.js'
import { render } from '../render/render.js'

/** Each support file, with a name by which it is told from a file of the app's own. */
const MARKS = {
  errors: 'InvalidInputError',
  formats: 'jsonFault',
  validate: 'withRule',
  fields: 'oneOf',
  'uuid-v7': 'uuidV7',
  columns: 'readEach',
  constraints: 'explainWrite',
  refusals: 'checkReferences',
  timestamps: 'readUtc',
  paging: 'toPage',
  'json-body': 'parseJsonBodies',
  'json-api': 'useJsonApi',
  choices: 'choicesFrom',
  'form-body': 'parseText',
  'form-field': 'viewOf',
  'form-display': 'displayerFor',
  'resource-form': 'ResourceForm',
  'controls/index': './texts.js',
  'controls/control': 'Unreadable',
  'controls/arrays': 'checkboxes',
  'controls/numbers': 'decimal',
  'controls/options': 'yesOrNo',
  'controls/texts': 'textarea',
  'controls/times': 'datetime',
}

export type LibFile = keyof typeof MARKS

export function libFile(project: Project, name: string): string {
  return posix.join(project.paths.lib, `${name}.ts`)
}

/** Writes those that are missing. The app owns them from then on, even under `--force`. */
export async function addLibFiles(
  project: Project,
  plan: Plan,
  names: readonly LibFile[],
): Promise<void> {
  for (const name of names) {
    const file = libFile(project, name)
    const source = plan.read(file)
    if (source === undefined) plan.create(file, await render(project, `lib/${name}.ts`, {}))
    else if (!source.includes(MARKS[name])) throw new LibFileTakenError(file, MARKS[name])
  }
}
