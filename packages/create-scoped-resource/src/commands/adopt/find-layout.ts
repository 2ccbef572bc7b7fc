import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { appSources } from '../../project/app-sources.js'

export interface Layout {
  readonly configFile: string
  readonly paths: {
    readonly database: string
    readonly tables: string
    readonly migrations: string
  }
  /** The app's Kysely, if a module exports it. */
  readonly instance: { readonly name: string; readonly file: string } | undefined
}

const INSTANCE = /^ *export const (\w+)(?::[^=]+)? = new Kysely\b/m

/** Where the files go in an app that has no config yet: beside its migrations, or its Kysely. */
export function findLayout(root: string): Layout {
  const sources = appSources(root)
  const [instance] = sources.flatMap(({ file, text }) => {
    const name = /migrat/i.test(file) ? undefined : INSTANCE.exec(text)?.[1]
    return name ? [{ name, file }] : []
  })
  const migrations = sources
    .map(({ file }) => posix.dirname(file))
    .find((folder) => posix.basename(folder) === 'migrations')
  const top = existsSync(join(root, 'src')) ? 'src' : '.'
  const neighbour = [instance?.file, migrations].find(
    (it) => it && (top === '.' || it.startsWith('src/')),
  )
  const folder = neighbour ? posix.dirname(neighbour) : posix.join(top, 'db')
  return {
    configFile: posix.join(top, 'scopes.config.ts'),
    paths: {
      database: posix.join(folder, 'scoped.ts'),
      tables: posix.join(folder, 'table-rules.ts'),
      migrations: migrations ?? posix.join(folder, 'migrations'),
    },
    instance,
  }
}
