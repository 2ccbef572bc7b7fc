import { randomBytes } from 'node:crypto'
import type { FastifyInstance, InjectOptions } from 'fastify'

export type Client = ReturnType<typeof createClient>

/** A caller that keeps its cookies, as a browser does, and sends `headers` with every request. */
export function createClient(app: FastifyInstance, headers: Record<string, string> = {}) {
  const cookies = new Map<string, string>()
  // An address of its own, so that clients do not use up each other's rate limits.
  const remoteAddress = `10.${randomBytes(3).join('.')}`

  async function inject(options: InjectOptions) {
    // The path of a scope that has a `routeHost` starts with its host.
    const [, host, path = ''] = /^\/\/([^/?]+)\/?(.*)/.exec(String(options.url)) ?? []
    const response = await app.inject({
      remoteAddress,
      ...options,
      ...(host && { url: `/${path}` }),
      headers: { ...headers, ...(host && { host }), ...options.headers },
      cookies: { ...Object.fromEntries(cookies), ...options.cookies },
    })
    for (const { name, value, expires } of response.cookies) {
      if (expires && expires <= new Date()) cookies.delete(name)
      else cookies.set(name, value)
    }
    return response
  }

  function sender(method: InjectOptions['method']) {
    return (url: string, payload?: InjectOptions['payload']) => inject({ method, url, payload })
  }

  return {
    headers,
    cookies,
    inject,
    get: sender('GET'),
    post: sender('POST'),
    put: sender('PUT'),
    patch: sender('PATCH'),
    delete: sender('DELETE'),
  }
}
