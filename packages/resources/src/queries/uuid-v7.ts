import { sql } from 'kysely'

/**
 * A column default that makes a UUIDv7, since Postgres has `uuidv7()` only from version 18. The
 * clock fills 60 bits, in 4096ths of a millisecond, so ids sort in the order they were made.
 */
export const uuidV7 = sql`((
  overlay(
    lpad(to_hex((extract(epoch from clock_timestamp()) * 4096000)::bigint), 15, '0')
    placing '7' from 13 for 0
  ) || right(gen_random_uuid()::text, 17)
)::uuid)`
