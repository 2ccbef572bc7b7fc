import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

// An import would first have Node scan all of esbuild for its exports.
const { transform } = createRequire(import.meta.url)('esbuild')

export const isTypeScript = (url) => /^file:[^?]*\.ts($|\?)/.test(url)

/** TypeScript files name each other by `.js`. */
export function resolve(specifier, context, next) {
  if (isTypeScript(context.parentURL) && /^\.\.?\/.*\.js$/.test(specifier)) {
    const source = specifier.replace(/js$/, 'ts')
    if (existsSync(new URL(source, context.parentURL))) return next(source, context)
  }
  return next(specifier, context)
}

export async function load(url, context, next) {
  if (!isTypeScript(url)) return next(url, context)
  const path = fileURLToPath(url)
  const { code } = await transform(readFileSync(path, 'utf8'), {
    loader: 'ts',
    target: `node${process.versions.node}`,
    sourcefile: path,
    sourcemap: 'inline',
    sourcesContent: false,
  })
  return { format: 'module', source: code, shortCircuit: true }
}
