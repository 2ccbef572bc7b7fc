import { execFile } from 'node:child_process'

// What tap and the checkout's scripts set.
const NOT_INHERITED =
  /^(_?TAP|FASTIFY_AUTOLOAD|NODE_(OPTIONS|PATH)$|npm_(package|lifecycle|command))/

/** Returns what a program prints, and throws that if it fails. */
export function run(cwd: string, [program, ...args]: string[], env = {}): Promise<string> {
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name))
  const options = { cwd, env: { ...Object.fromEntries(inherited), ...env }, maxBuffer: 2 ** 26 }
  return new Promise((resolve, reject) => {
    execFile(program, args, options, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    )
  })
}
