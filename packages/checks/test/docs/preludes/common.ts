// For every sample: the imports that it leaves out, and values that belong to no one app.
import type { FastifyBaseLogger, FastifyInstance } from 'fastify'
import type { Pool } from 'pg'

export type {
  ScopedKysely,
  ScopedTables,
  ScopedTransaction,
  TableDeclarations,
} from '@fastify-scopes/kysely'
export { protectTable, ScopedPostgresDialect, scopeDatabase } from '@fastify-scopes/kysely'
export { default as Fastify } from 'fastify'
export type { AssignedScope } from 'fastify-scopes'
export { default as scopes, defineConfig, sessionScope } from 'fastify-scopes'
export { Kysely, sql } from 'kysely'

export declare const app: FastifyInstance
export declare const log: FastifyBaseLogger
export declare const pool: Pool
export declare const secret: string, baseUrl: string, smtpUrl: string, from: string
export declare const name: string, slug: string, title: string, body: string
