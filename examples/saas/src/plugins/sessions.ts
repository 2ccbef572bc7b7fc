import sessions from '@fastify-scopes/auth/sessions'
import fastifyPlugin from 'fastify-plugin'
import { kysely } from '../db/connection.js'

/** Cookie sessions in Postgres. It also refuses writes that a page of an untrusted site sends. */
export default fastifyPlugin(async (app) => {
  await app.register(sessions, {
    kysely,
    secret: app.env.sessionSecret,
    secure: app.env.mode === 'production',
    baseUrl: app.env.baseUrl,
    trustedOrigins: app.env.trustedOrigins,
  })
})
