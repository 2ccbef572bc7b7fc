import { createRequire } from 'node:module'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { FastifyReply } from 'fastify'

export const OWN_FOLDER = fileURLToPath(new URL('../../browser', import.meta.url))

const htmxFolder = dirname(createRequire(import.meta.url).resolve('htmx.org'))

/** The file of each script, by the name that it is served under. */
export const SCRIPTS = {
  'htmx.js': join(htmxFolder, 'htmx.esm.min.js'),
  'follow.js': join(OWN_FOLDER, 'follow.js'),
  'live.js': join(OWN_FOLDER, 'live.js'),
  'times.js': join(OWN_FOLDER, 'times.js'),
}

export function sendScript(reply: FastifyReply, file: string): FastifyReply {
  return reply.sendFile(basename(file), dirname(file))
}
