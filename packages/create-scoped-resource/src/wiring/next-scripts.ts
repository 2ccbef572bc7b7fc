import type { Project } from '../project/load-project.js'
import { scriptCommand } from '../project/package-manager.js'

/** The commands for those of these scripts that the app has. */
export function nextScripts(
  { packageJson, packageManager }: Project,
  names = ['db:migrate', 'test'],
): string[] {
  return names
    .filter((name) => packageJson.scripts?.[name])
    .map((name) => scriptCommand(packageManager, name))
}
