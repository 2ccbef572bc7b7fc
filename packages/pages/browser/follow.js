// Over HTTP/1.1 a browser has six connections to a site, so its tabs share one stream. Each holds
// a lock that names the path it follows. The one that also holds LEADER opens the stream for them
// all, and passes on what it hears. A browser frees the locks of a tab that closes or crashes.

const LEADER = 'fastify-scopes:leader'
const FOLLOWER = 'fastify-scopes:follows:'
const CHANNEL = 'fastify-scopes:live'
const CHANGES = ['created', 'updated', 'deleted', 'reset']

/** Calls `hear` with `opened`, `changed` or `ended`, until the signal aborts. */
export function follow(path, signal, hear) {
  // A site that is neither HTTPS nor localhost has no locks.
  if (!navigator.locks || !path.endsWith('/events')) return listen([path], signal, hear)

  const channel = openChannel(signal, (message) => message.path === path && hear(message.type))
  hold(FOLLOWER + path, 'shared', signal, () => {
    channel.postMessage({ type: 'joined' })
    hold(LEADER, 'exclusive', signal, () => lead(signal))
  })
}

function lead(signal) {
  let current
  const channel = openChannel(signal, ({ type }) => type === 'joined' && reopen())
  signal.addEventListener('abort', () => current.abort())
  reopen()

  // Also for a path that is open, since the page that joins may come from a newer log-in.
  async function reopen() {
    current?.abort()
    current = new AbortController()
    const { signal } = current
    const { held } = await navigator.locks.query()
    if (signal.aborted) return
    const names = held.map(({ name }) => name).filter((name) => name.startsWith(FOLLOWER))
    const paths = [...new Set(names)].map((name) => name.slice(FOLLOWER.length))
    listen(paths, signal, (type, path) => channel.postMessage({ type, path }))
  }
}

function listen(paths, signal, hear) {
  const [first] = paths
  const query = new URLSearchParams(paths.map((path) => ['path', path]))
  const source = new EventSource(paths.length > 1 ? `/_pages/events?${query}` : first)
  const open = new Set(paths)
  signal.addEventListener('abort', () => source.close())

  if (paths.length > 1) {
    for (const type of ['opened', 'changed', 'ended']) {
      source.addEventListener(type, ({ data }) => {
        if (type === 'ended') open.delete(data)
        hear(type, data)
      })
    }
  } else {
    source.addEventListener('open', () => hear('opened', first))
    for (const type of CHANGES) source.addEventListener(type, () => hear('changed', first))
  }
  // Each page decides for itself whether to try again, and when.
  source.addEventListener('error', () => {
    source.close()
    for (const path of open) hear('ended', path)
  })
}

function openChannel(signal, onMessage) {
  const channel = new BroadcastChannel(CHANNEL)
  channel.addEventListener('message', ({ data }) => onMessage(data))
  signal.addEventListener('abort', () => channel.close())
  return channel
}

function hold(name, mode, signal, onHeld) {
  const untilAborted = () => {
    if (signal.aborted) return
    onHeld()
    return new Promise((resolve) => signal.addEventListener('abort', resolve))
  }
  navigator.locks.request(name, { mode, signal }, untilAborted).catch((error) => {
    if (!signal.aborted) throw error
  })
}
