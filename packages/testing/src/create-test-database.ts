import { randomBytes } from 'node:crypto'
import { type Database, findPostgres, openDatabase } from '@fastify-scopes/local-db'
import { databaseUrl } from './database-url.js'
import { OpenConnectionError } from './errors.js'
import { checkOptions, type TestDatabaseOptions } from './options.js'
import { Session } from './session.js'
import { sweep } from './sweep.js'
import { cloneTemplate } from './template.js'

export interface TestDatabase {
  /** On the local server: a role that owns this database and is no superuser. */
  readonly url: string
  /** This database as a superuser. Local server only. */
  readonly superuserUrl: string | undefined
  /** Drops the database, ending any connection to it. Safe to call twice. */
  readonly drop: () => Promise<void>
}

/** Bridges the gap between one test file's exit and the next one's start. */
const LINGER = 10_000

/**
 * Creates a migrated database that no other test sees.
 *
 * @example
 * const { url, drop } = await createTestDatabase({ migrate, sources: ['migrations'] })
 * after(drop)
 */
export async function createTestDatabase(options: TestDatabaseOptions = {}): Promise<TestDatabase> {
  checkOptions(options)
  const { url, directory = await cacheFolder(url) } = options
  const server = await openDatabase({ url, directory, linger: LINGER })
  const session = await Session.open(server).catch(async (error) => {
    await server.close()
    throw error
  })
  const name = `${session.prefix}test_${randomBytes(10).toString('hex')}`
  const release = (): Promise<void> => session.close().finally(server.close)
  let dropping: Promise<void> | undefined
  const drop = (): Promise<void> => {
    dropping ??= dropDatabase(server, name).finally(release)
    return dropping
  }

  try {
    await fill(session, name, options)
  } catch (error) {
    // Cutting the connection that was left open would crash its owner and hide this error.
    // Whatever stays behind is swept later.
    await (error instanceof OpenConnectionError ? release() : drop()).catch(() => {})
    throw error
  }
  session.unref()
  return Object.freeze({
    url: session.url(name),
    superuserUrl: server.superuserUrl && databaseUrl(server.superuserUrl, name),
    drop,
  })
}

/** One for each major version, since a folder keeps the version that made it. */
async function cacheFolder(url: TestDatabaseOptions['url']): Promise<string | undefined> {
  // With a server named, the machine need have no Postgres.
  if (url ?? process.env.DATABASE_URL) return undefined
  return `node_modules/.cache/fastify-scopes-testing-${(await findPostgres()).major}`
}

async function fill(session: Session, name: string, options: TestDatabaseOptions): Promise<void> {
  const { migrate, sources } = options
  await session.lock(name)
  if (migrate && sources) {
    await sweep(session, name, await cloneTemplate(session, name, migrate, sources))
  } else {
    await session.create(name)
    await migrate?.(session.url(name))
    await sweep(session, name)
  }
}

/** On a new connection, since the test may have ended the first. */
async function dropDatabase(server: Database, name: string): Promise<void> {
  const session = await Session.open(server)
  await session.drop(name).finally(() => session.close())
}
