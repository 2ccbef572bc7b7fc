import { importPath } from '../project/import-path.js'
import { render } from '../render/render.js'
import { plumbingImport } from '../wiring/plumbing.js'
import type { Work } from '../wiring/write-template.js'
import type { Resource } from './resource.js'

/** Renders one of a resource's templates. `it.from(other)` is the import path of another file. */
export function renderResource(
  work: Work,
  resource: Resource,
  template: string,
  file: string,
  data?: object,
): Promise<string> {
  return render(work.project, `resource/${template}`, {
    ...resource,
    ...data,
    from: (other: string): string => importPath(file, other),
    lib: (name: string): string => plumbingImport(work, file, name),
  })
}
