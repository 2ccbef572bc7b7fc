import { createInterface } from 'node:readline'
import type { FastifyInstance, FastifyReply, FastifyRequest, LightMyRequestResponse } from 'fastify'
import { StreamPathsError } from '../errors.js'

const MAX_PATHS = 50
/** Nothing else is ever requested, so this route opens no way past a proxy to another one. */
const STREAM_PATH = /^(\/[^\s/\\?#;]+)*\/events$/
/** The bytes that may wait for a client whose socket is full. */
const MAX_QUEUED = 1_000_000

/**
 * Answers with one stream that tells of several. Each is requested inside the process, with the
 * caller's headers, so its own route decides who may open it, and when it ends.
 */
export function shareStreams(app: FastifyInstance) {
  const open = new Set<() => void>()
  app.addHook('preClose', async () => {
    for (const end of open) end()
  })

  return async (request: FastifyRequest, reply: FastifyReply): Promise<void> => {
    const paths = pathsOf(request)
    // To a browser, this says that there is nothing to come back for.
    if (paths.length === 0) return reply.code(204).send()
    const { raw } = reply
    const sources = new Map<string, LightMyRequestResponse>()
    // The last of each name, since fifty streams may each set the same cookie.
    const cookies = new Map<string, string>()
    let isEnded = false

    function end(): void {
      if (isEnded) return
      isEnded = true
      open.delete(end)
      for (const source of sources.values()) source.raw.res.destroy()
      if (!raw.headersSent) return void raw.destroy()
      raw.end()
      // A client that does not read would keep its connection.
      if (raw.writableLength > 0) setTimeout(() => raw.destroy(), 500).unref()
    }

    function write(text: string): void {
      if (isEnded) return
      raw.write(text)
      if (raw.writableLength > MAX_QUEUED) end()
    }

    const tell = (event: string, path: string): void => write(`event: ${event}\ndata: ${path}\n\n`)

    function relay(path: string, source: LightMyRequestResponse): void {
      const input = source.stream()
      const finish = (): void => {
        if (!sources.delete(path)) return
        tell('ended', path)
        if (sources.size === 0) end()
      }
      tell('opened', path)
      input.on('close', finish)
      createInterface({ input })
        .on('error', finish)
        .on('line', (line) => {
          // What an event holds is left out, since a page only needs to know of it.
          if (line.startsWith('event:')) tell('changed', path)
          else if (line.startsWith(':')) write(':\n\n')
        })
    }

    // The session of this request must not be saved over what the others make of it.
    reply.hijack()
    open.add(end)
    raw.once('close', end)
    if (raw.destroyed || request.socket.destroyed) return end()

    // In turn, since one may renew the session that the next needs.
    for (const path of paths) {
      const source = await requestStream(request, path, [...cookies.values()]).catch(
        () => undefined,
      )
      // Its end comes as an error when it is destroyed.
      source?.stream().on('error', () => {})
      for (const text of [source?.headers['set-cookie'] ?? []].flat()) {
        cookies.set(text.replace(/=.*/, ''), text)
      }
      if (source && isStream(source) && !isEnded) sources.set(path, source)
      else source?.raw.res.destroy()
      if (isEnded) return
    }

    for (const [name, value] of Object.entries(reply.getHeaders())) {
      if (value !== undefined) raw.setHeader(name, value)
    }
    raw.writeHead(200, {
      'content-type': 'text/event-stream',
      'cache-control': 'no-store, no-transform',
      'x-accel-buffering': 'no',
      'set-cookie': [...cookies.values()],
      // A connection that was kept alive would hold up a shutdown.
      ...(request.raw.httpVersionMajor < 2 && { connection: 'close' }),
    })
    for (const path of paths) if (!sources.has(path)) tell('ended', path)
    for (const [path, source] of sources) relay(path, source)
    if (sources.size === 0) end()
  }
}

function pathsOf({ query }: FastifyRequest): string[] {
  const paths: string[] = [Object(query).path ?? []].flat()
  if (paths.length > MAX_PATHS || !paths.every((path) => STREAM_PATH.test(path))) {
    throw new StreamPathsError(MAX_PATHS)
  }
  return [...new Set(paths)]
}

function requestStream(request: FastifyRequest, url: string, setCookies: string[]) {
  const headers = Object.entries(request.headers).filter(([name]) => !name.startsWith(':'))
  // The first of a name wins.
  const renewed = setCookies.map((text) => text.split(';')[0])
  return request.server.inject({
    url,
    authority: request.host,
    headers: {
      ...Object.fromEntries(headers),
      accept: 'text/event-stream',
      'accept-encoding': 'identity',
      cookie: [...renewed, request.headers.cookie ?? []].flat().join('; '),
    },
    remoteAddress: request.socket.remoteAddress,
    payloadAsStream: true,
  })
}

function isStream({ statusCode, headers }: LightMyRequestResponse): boolean {
  return statusCode === 200 && String(headers['content-type']).startsWith('text/event-stream')
}
