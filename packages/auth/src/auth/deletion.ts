import type { FastifyRequest } from 'fastify'
import { explainDeletion } from '../accounts/deletion.js'
import { AccountInUseError } from '../errors.js'
import type { Callers } from './callers.js'

export async function deleteAccount(
  callers: Callers,
  request: FastifyRequest,
  work: () => unknown,
): Promise<void> {
  await callers.requireRecent(request)
  try {
    await work()
  } catch (error) {
    // A deferred key objects only when the app's transaction commits.
    const refusal = explainDeletion(error)
    if (refusal instanceof AccountInUseError) {
      request.log.warn({ err: refusal.cause }, 'Could not delete an account')
    }
    throw refusal
  }
  await callers.replace(request, null)
}
