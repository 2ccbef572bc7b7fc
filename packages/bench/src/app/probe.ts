// Loaded into a server before its own code. It tells the address, and answers each message with the CPU time.
import { subscribe } from 'node:diagnostics_channel'
import type { FastifyInstance } from 'fastify'

subscribe('fastify.initialization', (message) => {
  const { fastify } = message as { fastify: FastifyInstance }
  fastify.server.once('listening', () => process.send?.(fastify.listeningOrigin))
})
process.on('message', () => {
  const { user, system } = process.cpuUsage()
  process.send?.(user + system)
})
process.on('disconnect', () => process.exit())
