import { open, readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { run, spawnIn } from './account.js'
import { type Binaries, program } from './binaries.js'
import { commandLine } from './command-line.js'

const START_TIMEOUT = 120_000
const STOP_TIMEOUT = 30_000
const WINDOWS = process.platform === 'win32'

/** Postgres's main process for one data folder, whichever keeper started it. */
export class Postmaster {
  readonly #data: string
  readonly #id: string
  readonly #binaries: Binaries
  #pid: number | undefined

  constructor(data: string, id: string, binaries: Binaries) {
    this.#data = data
    this.#id = id
    this.#binaries = binaries
  }

  /** Rejects with the end of the log if Postgres gives up. */
  async start(port: number, logFile: string): Promise<void> {
    await rm(join(this.#data, 'postmaster.pid'), { force: true })
    const log = await open(logFile, 'w', 0o600)
    const child = spawnIn(this.#data, this.#binaries.account, {
      // On Windows only pg_ctl can shed an administrator's rights, which Postgres refuses to have.
      file: program(this.#binaries.folder, WINDOWS ? 'pg_ctl' : 'postgres'),
      args: (data) => this.#arguments(data, port),
      output: [log.fd, log.fd],
    })
    let failure: string | undefined
    child.on('error', (error) => {
      failure = error.message
    })
    child.on('exit', (code, signal) => {
      if (!WINDOWS || code !== 0) failure = `Postgres ended with ${signal ?? code}.`
    })
    await log.close()
    const deadline = performance.now() + START_TIMEOUT
    while (failure === undefined && performance.now() < deadline) {
      const { pid, status } = await this.#readPidFile()
      this.#pid = pid ?? child.pid
      if (status === 'ready') return
      await sleep(15)
    }
    const lines = (await readFile(logFile, 'utf8')).trim().split('\n').slice(-10)
    throw new Error([failure ?? 'Postgres was not ready in two minutes.', ...lines].join('\n'))
  }

  /** Asks for a fast shutdown, then for an immediate one. Both keep every committed write. */
  async stop(): Promise<void> {
    const pid = this.#pid ?? (await this.#readPidFile()).pid
    if (pid === undefined) return
    for (const signal of ['INT', 'QUIT']) {
      if (await this.#isRunning(pid)) await this.#signal(pid, signal).catch(() => {})
      const deadline = performance.now() + STOP_TIMEOUT
      while (performance.now() < deadline) {
        if (!(await this.#isRunning(pid))) return
        await sleep(15)
      }
    }
    throw new Error(`Postgres (process ${pid}) does not stop. End it, then try again.`)
  }

  async isAlive(): Promise<boolean> {
    return this.#pid !== undefined && this.#isRunning(this.#pid)
  }

  #arguments(data: string, port: number): string[] {
    const settings = [
      `cluster_name=${this.#id}`,
      `port=${port}`,
      'listen_addresses=127.0.0.1',
      'unix_socket_directories=',
    ].flatMap((setting) => ['-c', setting])
    return WINDOWS ? ['start', '-D', data, '-o', settings.join(' ')] : ['-D', data, ...settings]
  }

  /** After a crash the number may be a zombie's or a stranger's, so the command line decides. */
  async #isRunning(pid: number): Promise<boolean> {
    return (await commandLine(pid)).includes(`cluster_name=${this.#id}`)
  }

  async #signal(pid: number, signal: string): Promise<void> {
    if (!WINDOWS) process.kill(pid, `SIG${signal}`)
    else await run(program(this.#binaries.folder, 'pg_ctl'), ['kill', signal, String(pid)])
  }

  async #readPidFile(): Promise<{ pid: number | undefined; status: string | undefined }> {
    const text = await readFile(join(this.#data, 'postmaster.pid'), 'utf8').catch(() => '')
    const lines = text.split('\n').map((line) => line.trim())
    return { pid: Number(lines[0]) > 0 ? Number(lines[0]) : undefined, status: lines[7] }
  }
}
