import type { Kysely } from 'kysely'
import type { Test } from 'tap'
import { explainWrite } from '../../src/index.js'

/** The messages are those of Citus 13.2, whose errors have no `constraint`. */
export async function testShardErrors(t: Test, db: Kysely<never>): Promise<void> {
  const long = 'milestones__a_name_that_leaves_no_room_for_a_shard_id_at_all_key'.slice(0, 63)
  const constraints = { posts__name_key: 'name', posts__name_key_2: 'other', [long]: 'long' }
  const explain = (shardKey: string, known = constraints) => {
    const message = `duplicate key value violates unique constraint "${shardKey}"`
    return explainWrite(db, known, {})(Object.assign(new Error(message), { code: '23505' }))
  }
  const taken = (field: string) => ({ errors: { [field]: ['is already taken'] } })
  const shortened = `${long.slice(0, 47)}_1a2b3c4d_102008`

  await t.rejects(explain('posts__name_key_102008'), taken('name'))
  await t.rejects(explain('posts__name_key_2_102008'), taken('other'))
  await t.rejects(explain(shortened), taken('long'))
  await t.rejects(explain('posts_pkey_102008'), { code: '23505' }, 'an unknown key stays an error')
  const twins = { ...constraints, [`${long.slice(0, 60)}_x`]: 'twin' }
  await t.rejects(explain(shortened, twins), { code: '23505' }, 'and so does one of two')
}
