import { fileURLToPath } from 'node:url'
import autoload from '@fastify/autoload'
import Fastify, { type FastifyInstance } from 'fastify'
import scopes from 'fastify-scopes'
import config from '../scopes.config.js'
import type { Env } from './env.js'

declare module 'fastify' {
  interface FastifyInstance {
    env: Env
  }
}

export async function buildApp(env: Env): Promise<FastifyInstance> {
  const app = Fastify({
    logger: {
      level: env.mode === 'test' ? 'error' : 'info',
      // Postgres quotes the values of a row in these.
      redact: { paths: ['err.detail', 'err.where'], remove: true },
    },
    trustProxy: env.trustProxy,
    requestTimeout: 60_000,
    routerOptions: {
      ignoreTrailingSlash: true,
      // As long as a URL can be, so that an overlong id or slug is a 404 like any other.
      maxParamLength: 16_384,
    },
  })

  app.decorate('env', env)
  await app.register(autoload, { dir: folder('plugins'), forceESM: true })
  await app.register(scopes, config)
  await app.register(autoload, { dir: folder('routes'), forceESM: true })
  return app
}

function folder(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url))
}
