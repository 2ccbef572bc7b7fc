import type { Plan } from '../plan/plan.js'
import { importPath } from '../project/import-path.js'
import type { Project } from '../project/load-project.js'
import { literal } from '../render/literal.js'
import { render } from '../render/render.js'
import { plumbingImport } from './plumbing.js'

/** The app, and the changes that a command is collecting for it. */
export interface Work {
  readonly project: Project
  readonly plan: Plan
}

/**
 * Renders a template for a file. Its `it.from(other)` is the quoted import path of another, and
 * `it.lib(name)` the unquoted one of a piece of plumbing.
 */
export function renderFor(
  work: Work,
  file: string,
  template: string,
  data: object,
): Promise<string> {
  const from = (other: string): string => literal(importPath(file, other))
  const lib = (name: string): string => plumbingImport(work, file, name)
  return render(work.project, template, { ...data, from, lib })
}

export async function writeTemplate(
  work: Work,
  file: string,
  template: string,
  data: object,
): Promise<void> {
  work.plan.create(file, await renderFor(work, file, template, data))
}
