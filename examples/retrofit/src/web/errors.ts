import { STATUS_CODES } from 'node:http'
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify'

const MESSAGES: Record<number, string> = { 415: 'Send Content-Type: application/json' }
const INTERNAL = { statusCode: 500, code: 'INTERNAL', message: 'The server failed; see its log' }

/** Gets what `useJsonApi` has not answered: the errors of Fastify, of the scopes and of the server. */
export function handleError(error: FastifyError, request: FastifyRequest, reply: FastifyReply) {
  const isInternal = (error.statusCode ?? 500) >= 500
  if (isInternal) request.log.error(error)
  const { statusCode = 500, code } = isInternal ? INTERNAL : error
  if (statusCode === 401) reply.header('www-authenticate', 'Bearer')
  const message = MESSAGES[statusCode] ?? (isInternal ? INTERNAL : error).message
  reply.code(statusCode).send({ statusCode, code, error: STATUS_CODES[statusCode], message })
}
