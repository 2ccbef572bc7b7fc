import { resolve } from 'node:path'
import { InvalidOptionError } from './errors.js'

export interface DatabaseOptions {
  /** The folder that holds the data. Defaults to `.local-db` in the working directory. */
  directory?: string | undefined
  /** A server to use instead. Defaults to `DATABASE_URL`; `false` forces the local server. */
  url?: string | false | undefined
  /** Milliseconds that the server stays up after this handle has closed. Defaults to 0. */
  linger?: number | undefined
  /** The folder that holds `postgres` and `initdb`. Defaults to `POSTGRES_BIN`, then to a search. */
  binaries?: string | undefined
}

export interface LocalSettings {
  directory: string
  linger: number
  binaries: string | undefined
}

const MAX_LINGER = 3_600_000

export function readOptions(options: DatabaseOptions): LocalSettings & { url: string | false } {
  if (typeof options !== 'object' || options === null) {
    throw new InvalidOptionError('its argument', 'pass an object of options, or nothing')
  }
  const {
    directory = '.local-db',
    url = process.env.DATABASE_URL || false,
    linger = 0,
    binaries,
    ...rest
  } = options
  const [unknown] = Object.keys(rest)
  if (unknown !== undefined) {
    throw new InvalidOptionError(
      `\`${unknown}\``,
      'the options are directory, url, linger and binaries',
    )
  }
  if (typeof directory !== 'string' || directory === '') {
    throw new InvalidOptionError('`directory`', 'give the path of a folder')
  }
  if (url !== false && (typeof url !== 'string' || !/^postgres(ql)?:\/\//.test(url))) {
    // The value may hold a password, so the message leaves it out.
    const source = options.url === undefined ? 'DATABASE_URL' : '`url`'
    throw new InvalidOptionError(source, 'give a URL that starts with postgres://, or unset it')
  }
  if (!Number.isInteger(linger) || linger < 0 || linger > MAX_LINGER) {
    throw new InvalidOptionError('`linger`', `give whole milliseconds from 0 to ${MAX_LINGER}`)
  }
  return { directory: resolve(directory), url, linger, binaries: readBinaries(binaries) }
}

export function readBinaries(
  binaries: unknown = process.env.POSTGRES_BIN || undefined,
): string | undefined {
  if (binaries === undefined) return undefined
  if (typeof binaries !== 'string' || binaries === '') {
    throw new InvalidOptionError('`binaries`', 'give the path of the folder that holds `initdb`')
  }
  return resolve(binaries)
}
