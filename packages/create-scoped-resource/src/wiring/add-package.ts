import { addDependencies } from '../edit/add-dependencies.js'
import { ProjectFileError } from '../errors.js'
import { HOW_TO_PACK, ourRange, vendoredRange } from '../project/our-packages.js'
import { PAGES, RESOURCES } from './plumbing.js'
import type { Work } from './write-template.js'

/** Makes a package a dependency: one of ours, unless a range is given. An app that `new` made has them all. */
export function addPackage({ project, plan }: Work, name: string, given?: string): void {
  if (project.packageJson.dependencies?.[name]) return
  const vendored = vendoredRange(plan, name)
  if (!given && !vendored && vendoredRange(plan, 'fastify-scopes')) {
    throw new ProjectFileError(
      'vendor',
      `it has no tarball of ${name}. ${HOW_TO_PACK}, and copy them all there.`,
    )
  }
  const range = given ?? vendored ?? ourRange()
  plan.edit(
    'package.json',
    (source) => addDependencies(source, { [name]: range }),
    `// In "dependencies":\n"${name}": "${range}"`,
  )
  const install = `${project.packageManager} install`
  if (!plan.next.includes(install)) plan.next.unshift(install)
}

/** Those that the planned code imports, and that an app from the first release lacks. */
export function addImportedPackages(work: Work): void {
  const written = work.plan.changes().map(({ after }) => String(after))
  for (const name of [RESOURCES, PAGES]) {
    if (written.some((text) => text.includes(`from '${name}`))) addPackage(work, name)
  }
}
