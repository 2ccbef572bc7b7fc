import Fastify, { type FastifyInstance } from 'fastify'
import scopes from 'fastify-scopes'
import pg from 'pg'
import { createDatabase, type Database } from './db/scoped.js'
import { Accounts } from './domain/accounts.js'
import { Cart } from './domain/cart.js'
import { Comments } from './domain/comments.js'
import { Notes } from './domain/notes.js'
import { Posts } from './domain/posts.js'
import config from './scopes.config.js'
import { cartRoutes } from './web/cart-routes.js'
import { commentRoutes } from './web/comment-routes.js'
import { handleError } from './web/errors.js'
import { addLogIn } from './web/log-in.js'
import { noteRoutes } from './web/note-routes.js'
import { postRoutes } from './web/post-routes.js'
import { addSessions } from './web/sessions.js'

declare module 'fastify' {
  interface FastifyInstance {
    accounts: Accounts
  }
}

interface AppOptions {
  databaseUrl: string
  sessionSecret: string
  logger?: boolean
}

export async function buildApp(
  options: AppOptions,
): Promise<{ app: FastifyInstance; db: Database }> {
  const app = Fastify({
    logger: options.logger ?? false,
    bodyLimit: 128 * 1024,
    // Past the default of 100 the router answers 414. An overlong slug should be a 404.
    routerOptions: { maxParamLength: 1000 },
  })

  const pool = new pg.Pool({ connectionString: options.databaseUrl })
  pool.on('error', (error) => app.log.error(`Lost an idle database connection: ${error.message}`))
  const db = createDatabase(pool)
  app.addHook('onReady', () => db.verify())
  app.addHook('onClose', () => pool.end())

  app.decorate('accounts', new Accounts(db))
  app.setErrorHandler(handleError)
  addLogIn(app)
  await addSessions(app, pool, options.sessionSecret)
  await app.register(scopes, config)

  app.get('/health', { config: { scope: false } }, async () => ({ status: 'ok' }))
  app.register(noteRoutes, { prefix: '/api/notes', notes: new Notes(db) })
  app.register(postRoutes, { prefix: '/api/orgs/:org/posts', posts: new Posts(db) })
  app.register(commentRoutes, { prefix: '/api/orgs/:org/comments', comments: new Comments(db) })
  app.scoped('session', async (visitor) => {
    visitor.register(cartRoutes, { prefix: '/api/cart', cart: new Cart(db) })
  })

  return { app, db }
}
