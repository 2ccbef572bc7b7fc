import { join, relative } from 'node:path'
import { packageRoot } from '../package-root.js'
import type { Work } from './write-template.js'

/**
 * The same work, rendering as it did before accounts could be deleted and organizations had roles
 * and keys. `templates/earlier` has the templates that differ, and stands in for the app's own.
 */
export function withEarlierTemplates({ project, plan }: Work): Work {
  const templates = relative(project.root, join(packageRoot, 'templates/earlier'))
  return { plan, project: { ...project, paths: { ...project.paths, templates } } }
}
