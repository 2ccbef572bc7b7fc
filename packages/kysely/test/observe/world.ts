import { EventEmitter, once } from 'node:events'
import { sql } from 'kysely'
import { scopeDatabase } from '../../src/index.js'
import { run, seededDatabase } from '../support/database.js'
import { acme, SEED, scopes, tables } from '../support/schema.js'

export async function createWorld(t) {
  const database = await seededDatabase(t, { protect: false })

  /** An observed database on a pool of its own, with the rows as they were seeded. */
  async function observe({ sample = 1, declared = {}, onFinding, ...options } = {}) {
    await run(database.owner, SEED)
    const [findings, sent, events] = [[], [], new EventEmitter()]
    const kysely = database.connect({ log: ({ query }) => sent.push(query.sql), ...options })
    const hear = (finding) => {
      if (finding.sql.includes('"last_')) return events.emit('last')
      findings.push(finding)
      return onFinding?.(finding)
    }
    const db = scopeDatabase(kysely, {
      scopes,
      tables: { ...tables, ...declared },
      observe: { onFinding: hear, sample },
    })
    let count = 0
    /** Twins run in order, so all are done once one more has been heard. */
    async function settled() {
      if (sample === 0) return findings
      const heard = once(events, 'last')
      const column = sql.ref('id').as(`last_${count++}`)
      await Promise.all([heard, db.for(acme).selectFrom('posts').select(column).execute()])
      return findings
    }
    return { db, kysely, handle: db.for(acme), sent, settled }
  }
  return { ...database, observe }
}

/** Each finding's code without its prefix, or else its kind. */
export const codesOf = (findings) =>
  findings.map(({ kind, code }) => code?.replace('FST_SCOPES_', '') ?? kind)
