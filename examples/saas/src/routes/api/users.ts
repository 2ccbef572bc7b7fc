import type { FastifyPluginAsync } from 'fastify'
import { userAuth } from '../../accounts/user-auth.js'
import { deleteUser } from '../../accounts/user-deletion.js'

/** Everything under /api/users. */
const routes: FastifyPluginAsync = async (app) => {
  await app.register(userAuth.routes, {
    deleteAccount: (request) => deleteUser(request.requireScope('user')),
  })
}

export default routes
