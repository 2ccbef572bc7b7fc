import { setTimeout as sleep } from 'node:timers/promises'
import { cookieOf } from './tenants.js'
import { until } from './until.js'

/** Follows a tenant's issues as a live page does: it connects again unless it is refused. */
export async function follow(t, instance, tenant) {
  const stream = { instance, tenant, events: [], statuses: [], refusal: undefined }
  const controller = new AbortController()
  const { signal } = controller
  const headers = { cookie: cookieOf(tenant) }

  async function read() {
    const response = await fetch(`${instance.origin}${tenant.issues}/events`, { headers, signal })
    stream.statuses.push(response.status)
    if (![200, 503].includes(response.status)) stream.refusal = response.status
    headers['last-event-id'] = '0'
    let text = ''
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
      const blocks = (text + chunk).split('\n\n')
      text = blocks.pop()
      for (const block of blocks) {
        const [, type, data] = /^event: (\w+)\ndata: (.*)/m.exec(block) ?? []
        if (type) stream.events.push({ type, ...JSON.parse(data) })
      }
    }
  }

  const running = (async () => {
    while (!signal.aborted && !stream.refusal) {
      // A lost connection is a TypeError.
      await read().catch((error) => {
        if (!signal.aborted && !(error instanceof TypeError)) throw error
      })
      await sleep(100)
    }
  })()
  t.teardown(() => {
    controller.abort()
    return running
  })
  await until('a stream is answered', () => stream.statuses.length > 0)
  return stream
}
