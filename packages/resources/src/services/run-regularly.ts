import type { FastifyInstance } from 'fastify'

/** Runs a job that never rejects, at intervals. Closing the app waits for a run that is under way. */
export function runRegularly(app: FastifyInstance, ms: number, job: () => Promise<unknown>): void {
  let running: Promise<unknown> = Promise.resolve()
  let timer: NodeJS.Timeout | undefined
  const run = (): void => {
    running = running.then(job)
  }

  app.addHook('onReady', async () => {
    timer = setInterval(run, ms).unref()
  })
  // An app that is deployed more often than the interval would otherwise never run it.
  app.addHook('onListen', async () => run())
  app.addHook('onClose', async () => {
    clearInterval(timer)
    await running
  })
}
