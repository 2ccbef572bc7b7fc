import { execFileSync, fork } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, cpSync, openSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const EXAMPLE = fileURLToPath(new URL('../../../../examples/saas', import.meta.url))
const PROBE = new URL('probe.js', import.meta.url).href

export const SESSION_SECRET = 'a secret for the benchmark, and for nothing else'
export const HAND_WRITTEN = fileURLToPath(new URL('hand-written.js', import.meta.url))

export interface Server {
  readonly origin: string
  /** Microseconds so far. */
  cpuTime(): Promise<number>
  stop(): Promise<void>
}

/** Builds the example, which is the generator's output, in `folder`. Returns its entry file. */
export function buildGenerated(folder: string): string {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const options = ['-p', 'tsconfig.build.json', '--noCheck', '--outDir', folder]
  execFileSync(process.execPath, [tsc, ...options], { cwd: EXAMPLE, stdio: 'inherit' })
  const filter = (file: string): boolean => !file.endsWith('.ts')
  cpSync(join(EXAMPLE, 'src'), join(folder, 'src'), { recursive: true, filter })
  cpSync(join(EXAMPLE, 'package.json'), join(folder, 'package.json'))
  symlinkSync(join(EXAMPLE, 'node_modules'), join(folder, 'node_modules'))
  return join(folder, 'src/server.js')
}

/** Runs a server in production, in a process of its own that logs to a file in `folder`. */
export async function start(entry: string, url: string, folder: string): Promise<Server> {
  const log = openSync(join(folder, `${basename(entry)}.log`), 'w')
  const child = fork(entry, {
    execArgv: ['--enable-source-maps', '--import', PROBE],
    env: {
      NODE_ENV: 'production',
      HOST: '127.0.0.1',
      PORT: '0',
      DATABASE_URL: url,
      SESSION_SECRET,
    },
    stdio: ['ignore', log, 'inherit', 'ipc'],
  })
  closeSync(log)
  const exited = once(child, 'exit')
  const answer = async <Answer>(): Promise<Answer> => {
    const [message] = await Promise.race([once(child, 'message'), exited.then(() => [])])
    if (message === undefined) throw new Error(`${entry} has exited.`)
    return message
  }
  return {
    origin: await answer<string>(),
    cpuTime() {
      child.send('cpu')
      return answer<number>()
    },
    async stop() {
      if (child.connected) child.disconnect()
      await exited
    },
  }
}
