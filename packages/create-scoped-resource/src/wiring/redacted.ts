import { posix } from 'node:path'
import type { Paths } from '../project/paths.js'
import { type Work, writeTemplate } from './write-template.js'

function redactedFile({ tables }: Paths): string {
  return posix.join(posix.dirname(tables), 'redacted.ts')
}

/** Returns the file that exports `redacted`, the columns that an export leaves out. */
export async function addRedactedFile(work: Work): Promise<string> {
  const { paths } = work.project
  const file = redactedFile(paths)
  if (work.plan.read(file) === undefined) {
    await writeTemplate(work, file, 'resource/redacted.ts', { tables: paths.tables })
  }
  return file
}
