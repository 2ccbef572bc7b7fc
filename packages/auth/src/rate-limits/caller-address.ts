import { isIP } from 'node:net'
import { normalizeIP } from '@fastify/rate-limit'

/**
 * One key for each caller. Behind a proxy, `request.ip` is the text of `X-Forwarded-For`, in which
 * some proxies put a port, brackets or a zone. All that holds no address counts as one caller.
 */
export function callerAddress(ip = ''): string {
  const text = ip.replace(/^"(.*)"$/, '$1').replace(/%[^\]]*/, '')
  const readings = [text, /^\[(.*)\](?::[^:]*)?$/.exec(text)?.[1], text.replace(/:[^:]*$/, '')]
  const address = readings.find((reading) => reading && isIP(reading))
  return address ? normalizeIP(address) : ''
}
