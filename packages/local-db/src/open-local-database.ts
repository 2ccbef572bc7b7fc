import { connectionUrl, readCredentials } from './credentials.js'
import type { Database } from './database.js'
import { prepareDirectory } from './directory.js'
import { BinariesError, messageOf, StartError } from './errors.js'
import { acquireLease } from './lease.js'
import type { LocalSettings } from './options.js'

export async function openLocalDatabase(settings: LocalSettings): Promise<Database> {
  const directory = await prepareDirectory(settings.directory)
  let closing: Promise<void> | undefined

  // A keeper that was killed leaves Postgres with nobody to stop it, so its holders replace it.
  // If that fails there is no caller to tell: the next open meets the same fault and reports it.
  const renew = (): void => {
    if (!closing) lease = acquireLease({ ...settings, directory }, renew)
    lease.catch(() => {})
  }
  let lease = acquireLease({ ...settings, directory }, renew)
  const close = (): Promise<void> => {
    closing ??= lease.then(
      ({ release }) => release(),
      () => {},
    )
    return closing
  }

  try {
    const { port } = await lease
    const credentials = await readCredentials(directory)
    return Object.freeze({
      url: connectionUrl(credentials, 'app', port),
      local: true,
      superuserUrl: connectionUrl(credentials, 'postgres', port),
      close,
    })
  } catch (error) {
    await close()
    throw error instanceof BinariesError ? error : new StartError(directory, messageOf(error))
  }
}
