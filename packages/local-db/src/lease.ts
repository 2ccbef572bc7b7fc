import type { Socket } from 'node:net'
import { connectToKeeper } from './claim.js'
import { onMessage, type Reply, send } from './messages.js'
import type { LocalSettings } from './options.js'
import { postgresFor } from './postgres-for.js'
import { spawnKeeper } from './spawn-keeper.js'

/** An open socket to the keeper. The system closes it however the holder ends, so no hook is set. */
export interface Lease {
  port: number
  release(): Promise<void>
}

const ATTEMPTS = 10

export async function acquireLease(
  { directory, linger, binaries }: LocalSettings,
  onLost: () => void,
): Promise<Lease> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const socket = await connectToKeeper(directory)
    const lease = socket && (await hold(socket, linger, onLost))
    if (lease) return lease
    if (!socket) await spawnKeeper(directory, await postgresFor(directory, binaries))
  }
  throw new Error(`The process that looks after Postgres did not answer in ${ATTEMPTS} attempts.`)
}

/** Resolves to nothing if the keeper left before it answered. */
function hold(socket: Socket, linger: number, onLost: () => void): Promise<Lease | undefined> {
  return new Promise((resolve, reject) => {
    let held = false
    let failure: Error | undefined
    const closed = new Promise<void>((done) => socket.once('close', () => done()))
    const release = (): Promise<void> => {
      held = false
      send(socket.ref(), { type: 'release' })
      return closed
    }
    closed.then(() => {
      if (held) onLost()
      else if (failure) reject(failure)
      else resolve(undefined)
    })
    onMessage<Reply>(socket, (reply) => {
      held = reply.type === 'ready'
      if (reply.type === 'ready') {
        socket.unref()
        resolve({ port: reply.port, release })
      } else if (reply.type === 'failed') {
        failure = new Error(reply.reason)
        release()
      }
    })
    send(socket, { type: 'hold', linger })
  })
}
