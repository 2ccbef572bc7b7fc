import { createInterface } from 'node:readline'
import { CancelledError, UsageError } from '../errors.js'
import type { Terminal } from './terminal.js'

export interface Question {
  /** Shown in a terminal, such as `Folder for the app`. */
  readonly prompt: string
  /** The usage error anywhere else: what is missing and how to give it. */
  readonly missing: string
  /** The only answers accepted. */
  readonly choices?: readonly string[]
  /** What an empty answer means. Without it the question is asked again. */
  readonly initial?: string
}

export type Ask = (question: Question) => Promise<string>

export function createAsk({ stdin, stdout, env }: Terminal): Ask {
  // Some CI services run their jobs in a pseudo-terminal, where nobody answers.
  const isAttended = stdin.isTTY && stdout.isTTY && ['', '0', 'false'].includes(env.CI ?? '')

  return async ({ prompt, missing, choices, initial }) => {
    if (!isAttended) throw new UsageError(missing)
    const lines = createInterface({
      input: stdin,
      output: stdout,
      prompt: `${prompt}${choices ? ` (${choices.join(', ')})` : ''}${initial ? ` [${initial}]` : ''}: `,
    })
    try {
      lines.prompt()
      for await (const line of lines) {
        const answer = line.trim() || initial
        if (answer !== undefined && (!choices || choices.includes(answer))) return answer
        lines.prompt()
      }
    } finally {
      lines.close()
    }
    stdout.write('\n')
    throw new CancelledError()
  }
}
