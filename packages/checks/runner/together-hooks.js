import { isTypeScript } from './typescript-hooks.js'

const RUNNER = new URL('together.js', import.meta.url).href

// Not read from the importer's URL, since a package such as @fastify/autoload may be the importer.
let number

export async function resolve(specifier, context, next) {
  if (specifier === 'tap' && isTypeScript(context.parentURL)) {
    const code = `import { tests } from ${JSON.stringify(RUNNER)}; export default tests[${number}]`
    return { url: `data:text/javascript,${encodeURIComponent(code)}`, shortCircuit: true }
  }
  const resolved = await next(specifier, context)
  if (!isTypeScript(resolved.url)) return resolved

  const url = new URL(resolved.url)
  if (context.parentURL === RUNNER) number = url.searchParams.get('file')
  url.searchParams.set('file', number)
  return { ...resolved, url: url.href }
}
