import { follow } from '/_pages/follow.js'
import htmx from '/_pages/htmx.js'

// An event only says that something has changed. The page is then fetched again, so the server
// alone decides what this visitor may see, and htmx changes the elements that differ.

/** Changes that arrive within this time of a fetch share the next one. */
const PAUSE_MS = 250
const TIMEOUT_MS = 30_000
const MAX_RETRY_MS = 30_000

const region = document.getElementById('live')
const notices = document.querySelectorAll('#live-notices [data-state]')

let following
let isOpen = false
let timer
let failures = 0
let isStale = false
let isFetching = false

htmx.config.history = false
// Keeps an open <details> open.
htmx.config.morphIgnore.push('open')

// A hidden tab may be frozen at any time, and is not worth a render for each change.
document.addEventListener('visibilitychange', connect)
connect()

function connect() {
  disconnect()
  if (document.hidden) return
  following = new AbortController()
  const { events, also = '' } = region.dataset
  for (const address of [events, ...also.split(' ').filter(Boolean)]) {
    // The address of a scope with a host of its own starts with that host, which is this page's.
    follow(address.replace(/^\/\/[^/]*/, ''), following.signal, (type) => {
      if (type === 'ended') retry()
      else isOpen = true
      // The stream does not say why it ended, but the page's status does.
      refresh()
    })
  }
}

function disconnect() {
  clearTimeout(timer)
  following?.abort()
  isOpen = false
}

function retry() {
  disconnect()
  const limit = Math.min(MAX_RETRY_MS, 1000 * 2 ** failures++)
  timer = setTimeout(connect, limit * (0.5 + Math.random() / 2))
}

async function refresh() {
  isStale = true
  if (isFetching) return
  isFetching = true
  while (isStale) {
    isStale = false
    try {
      await load()
    } catch {
      show('offline')
      retry()
    }
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS))
  }
  isFetching = false
}

async function load() {
  const isConnected = isOpen
  const response = await request(location.href)
  if (response.ok) {
    const text = await response.text()
    await htmx.swap({
      text,
      target: region,
      sourceElement: region,
      select: '#live',
      swap: 'outerMorph',
    })
    if (isConnected) failures = 0
    return show(isConnected ? 'current' : 'offline')
  }
  if (!isRefusal(response)) throw new Error(`The page answered ${response.status}`)

  // A row that was deleted and one that is out of reach are both a 404. The list tells them apart.
  const list = await request(region.dataset.list)
  if (!list.ok && !isRefusal(list)) throw new Error(`The list answered ${list.status}`)
  end(list.ok ? 'deleted' : 'denied')
}

function request(url) {
  const headers = { 'hx-request': 'true' }
  return fetch(url, { headers, redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT_MS) })
}

function isRefusal({ type, status }) {
  return type === 'opaqueredirect' || [401, 403, 404].includes(status)
}

function end(state) {
  document.removeEventListener('visibilitychange', connect)
  disconnect()
  isStale = false
  region.replaceChildren()
  document.querySelector('.flash')?.remove()
  document.title = document.querySelector(`[data-state=${state}] h1`).textContent
  show(state)
}

function show(state) {
  for (const notice of notices) notice.hidden = notice.dataset.state !== state
}
