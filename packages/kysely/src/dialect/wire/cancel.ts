import pg from 'pg'

interface Canceller extends NodeJS.EventEmitter {
  readonly stream: { destroy(): void }
  connect(port: number | string, host?: string): void
  cancel(processId: number, secretKey: unknown): void
}

interface Cancellable {
  readonly host: string
  readonly port: number
  readonly processID: number
  readonly secretKey: unknown
}

const PATIENCE_MS = 1000

/**
 * Asks the server to end what the client is running, which a closed socket does not. The request
 * needs no log-in and no free slot, and a pooler passes it on. It never rejects.
 */
export function cancelRunning(client: pg.Client, stream: unknown): Promise<void> {
  const { host, port, processID, secretKey } = client as unknown as Cancellable
  // An app's own socket, unlike a function that makes one, cannot be had twice.
  const config = typeof stream === 'function' ? { stream } : {}
  return new Promise<void>((resolve) => {
    const connection = new pg.Connection(config as never) as unknown as Canceller
    const finish = (): void => {
      clearTimeout(timer)
      connection.stream.destroy()
      resolve()
    }
    const timer = setTimeout(finish, PATIENCE_MS)
    connection.on('error', finish).on('end', finish)
    connection.on('connect', () => connection.cancel(processID, secretKey))
    if (host.startsWith('/')) connection.connect(`${host}/.s.PGSQL.${port}`)
    else connection.connect(port, host)
  }).then(
    () => {},
    () => {},
  )
}
