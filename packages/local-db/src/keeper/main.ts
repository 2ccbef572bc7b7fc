import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { stakeClaim } from '../claim.js'
import { directoryId } from '../directory.js'
import { messageOf } from '../errors.js'
import type { Postgres } from '../postgres/binaries.js'
import { PostgresServer } from '../postgres/postgres-server.js'
import { Keeper } from './keeper.js'
import { createScratch, removeAbandonedScratch } from './scratch.js'

/** The detached process that runs one folder's Postgres for as long as anyone holds it. */
async function main(directory: string, postgres: Postgres): Promise<void> {
  const id = await directoryId(directory)
  const { scratch, socket } = await createScratch()
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

  const listener = createServer().listen(socket)
  const server = new PostgresServer(directory, id, scratch, postgres)
  const keeper = new Keeper(server, () => process.exit(0))
  listener.on('connection', (connection) => keeper.accept(connection))
  await once(listener, 'listening')

  const won = await stakeClaim(directory, { id, socket, scratch })
  if (won) {
    if (won.replaced) await removeAbandonedScratch(won.replaced.scratch)
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => keeper.dismiss())
  }
  process.stdout.on('error', () => {})
  process.stdout.write('settled\n', () => won || process.exit(0))
}

const [directory = '', postgres = ''] = process.argv.slice(2)
main(directory, JSON.parse(postgres)).catch((error) => {
  process.stderr.write(messageOf(error), () => process.exit(1))
})
