import { InvalidOptionError } from './errors.js'

export type Migrate = (url: string) => unknown

export interface TestDatabaseOptions {
  /** Builds the schema in the database at `url`, and closes its connections before it resolves. */
  migrate?: Migrate | undefined
  /**
   * Every file or folder that decides what `migrate` does. With them its result is kept as a
   * template until their content changes. Without them it runs for each database.
   */
  sources?: readonly (string | URL)[] | undefined
  /** A server to use instead. Defaults to `DATABASE_URL`; `false` forces the local server. */
  url?: string | false | undefined
  /** The local server's folder. Defaults to `node_modules/.cache/fastify-scopes-testing-<major>`. */
  directory?: string | undefined
}

/** `url` and `directory` are checked by openDatabase. */
export function checkOptions(options: TestDatabaseOptions): void {
  if (typeof options !== 'object' || options === null) {
    throw new InvalidOptionError('its argument', 'pass an object of options, or nothing')
  }
  const { migrate, sources, url: _url, directory: _directory, ...rest } = options
  const [unknown] = Object.keys(rest)
  if (unknown !== undefined) {
    const remedy = 'the options are migrate, sources, url and directory'
    throw new InvalidOptionError(`\`${unknown}\``, remedy)
  }
  if (migrate !== undefined && typeof migrate !== 'function') {
    throw new InvalidOptionError('`migrate`', 'give a function that takes the database URL')
  }
  if (sources === undefined) return
  if (migrate === undefined) {
    throw new InvalidOptionError('`sources`', 'give `migrate` too, or leave both out')
  }
  if (!Array.isArray(sources) || sources.length === 0 || !sources.every(isPath)) {
    throw new InvalidOptionError('`sources`', 'give an array of one or more paths or file URLs')
  }
}

function isPath(source: unknown): boolean {
  if (source instanceof URL) return source.protocol === 'file:'
  return typeof source === 'string' && source !== ''
}
