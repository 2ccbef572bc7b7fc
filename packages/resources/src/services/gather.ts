/** Bounds a query, and how many callers wait for one connection. */
const MOST_GATHERED = 100

interface Waiter<Key, Answer> {
  readonly key: Key
  resolve(answer: Answer): void
  reject(error: unknown): void
}

/**
 * Answers together all who ask within one turn of the event loop. Nothing is remembered, and nobody
 * joins work that has begun, so each answer is newer than its question.
 */
export function gather<Key, Answer>(
  answerAll: (keys: Key[]) => Promise<(Answer | Promise<Answer>)[]>,
): (key: Key) => Promise<Answer> {
  let waiting: Waiter<Key, Answer | Promise<Answer>>[] = []

  function flush(): void {
    const all = waiting
    waiting = []
    while (all.length > 0) {
      const group = all.splice(0, MOST_GATHERED)
      answerAll(group.map(({ key }) => key)).then(
        (answers) => {
          for (const [index, answer] of answers.entries()) group[index]?.resolve(answer)
        },
        (error) => {
          for (const { reject } of group) reject(error)
        },
      )
    }
  }

  return (key) =>
    new Promise((resolve, reject) => {
      if (waiting.push({ key, resolve, reject }) === 1) setImmediate(flush)
    })
}
