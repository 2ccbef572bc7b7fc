/** Fills an organization with rows that have ties and nulls in every column, in no order of ids. */
export function fill(pool, org: number, count: number, values = 5) {
  return pool.query(
    `insert into issues (org_id, id, title, body, state, urgent, points, views, weight, price, due,
       alarm, seen_at, assignee_id)
     select $1::int, md5(n || ' ' || $1)::uuid, (array['a', 'B', 'é', 'null', 'a b'])[n % 5 + 1] || coalesce(nullif(k / 5, 0)::text, ''),
       'word' || k, (array['open', 'closed'])[n % 2 + 1], nullif(n % 3, 0) = 1, k - 2,
       9007199254740992 + k, k * 0.1::float8, k * 2.50, date '2030-01-30' + k,
       time '14:30' + k * interval '1 microsecond',
       timestamptz '2030-01-31 14:30Z' + k * interval '1 microsecond',
       lpad(k::text, 32, '0')::uuid
     from generate_series(1, $2) as n,
       lateral (select nullif(n % ($3::int + 1), $3)) as one (k)`,
    [org, count, values],
  )
}

export const person = (n: number) => `00000000-0000-0000-0000-${String(n).padStart(12, '0')}`

/** The ids of every page of a list. */
export async function pageThrough(call, path: string) {
  const ids = []
  let cursor = ''
  do {
    const page = await call(`${path}&cursor=${cursor}`)
    if (page.status !== 200) throw new Error(`${path}: ${JSON.stringify(page)}`)
    ids.push(...page.data.map(({ id }) => id))
    cursor = page.nextCursor
  } while (cursor !== null && ids.length < 1000)
  return ids
}
