export type { Database } from './database.js'
export { findPostgres } from './find-postgres.js'
export { openDatabase } from './open-database.js'
export type { DatabaseOptions } from './options.js'
