// Loaded with --import, this lets a process run TypeScript. It starts sooner than tsx and ts-node,
// because it reads no tsconfig and leaves every JavaScript file alone.
import { register } from 'node:module'

register('./typescript-hooks.js', import.meta.url)
process.setSourceMapsEnabled(true)
// @fastify/autoload takes .ts files only from the loaders that it knows.
process.env.FASTIFY_AUTOLOAD_TYPESCRIPT = '1'
