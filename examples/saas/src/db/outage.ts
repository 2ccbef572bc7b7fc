const NETWORK =
  /^E(CONN(REFUSED|RESET|ABORTED)|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|(HOST|NET)(UNREACH|DOWN))$/

// Postgres: a failed connection or log-in; no disk, memory or connections left; a shutdown, a
// statement_timeout or a lock_timeout; no such database.
const SQLSTATE = /^(08(?!P01)...|28...|53[1-3]00|57P0.|57014|55P03|3D000)$/

// `pg` gives these no code.
const MESSAGE =
  /^(Connection terminated|timeout exceeded when trying to connect|Query read timeout|Client (has encountered a connection error|was closed))/

/** Whether the database is away, as opposed to a query being wrong. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false
  const code = 'code' in error ? String(error.code) : ''
  const isFatal = 'severity' in error && (error.severity === 'FATAL' || error.severity === 'PANIC')
  const isMissingSocket = 'syscall' in error && error.syscall === 'connect'
  return (
    isFatal ||
    isMissingSocket ||
    NETWORK.test(code) ||
    SQLSTATE.test(code) ||
    MESSAGE.test(error.message)
  )
}
