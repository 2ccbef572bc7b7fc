/** What the tables of a query mean for preparing it. */
export interface Study {
  /** For each table, a statement whose result has the types of its columns. */
  readonly sentinels: readonly string[]
  /** Values that far more rows hold than the planner assumes of an unknown one. */
  readonly heavy: ReadonlySet<unknown>
  /** A column is `real`, which rounds even whole numbers. */
  readonly rounds: boolean
}

const NAMES = /"((?:[^"]|"")+)"|[\p{L}_][\p{L}\d_$]*/gu

// A value is heavy if it has 100 rows, and ten times as many as the column's average value. The
// statistics of a view are those of its tables.
const STUDY = `
  with recursive named as (
    select c.oid, nspname, relname from pg_catalog.pg_class as c
    join pg_catalog.pg_namespace as n on n.oid = relnamespace
    where relname = any($1::name[]) and relkind in ('r', 'p', 'v', 'm', 'f')
      and (pg_table_is_visible(c.oid) or nspname = any($1::name[]))
      and has_schema_privilege(n.oid, 'usage')
  ), reached (oid) as (
    select oid from named
    union
    select refobjid from reached
    join pg_catalog.pg_rewrite on ev_class = reached.oid
    join pg_catalog.pg_depend on classid = 'pg_rewrite'::regclass and objid = pg_rewrite.oid
      and refclassid = 'pg_class'::regclass
  )
  select json_build_object(
    'sentinels', array(select format('select * from %I.%I', nspname, relname) from named),
    'rounds', exists (select from named join pg_catalog.pg_attribute on attrelid = named.oid
      where atttypid = 'real'::regtype),
    'heavy', array(select distinct value from reached
      join pg_catalog.pg_class as c using (oid)
      join pg_catalog.pg_namespace as n on n.oid = relnamespace,
      lateral (select * from pg_catalog.pg_stats
        where schemaname = nspname and tablename = relname offset 0) as stats,
      unnest(most_common_vals::text::text[], most_common_freqs) as common (value, share)
      where share * reltuples >= 100
        and share * case when n_distinct < 0 then -n_distinct * reltuples else n_distinct end >= 10)
  )::text as study`

/** Every name in the text is tried as a table's, so raw SQL needs no parsing. */
export async function studyTables(
  sql: string,
  select: (sql: string, values: readonly unknown[]) => Promise<unknown[] | undefined>,
): Promise<Study | undefined> {
  const names = Array.from(
    sql.matchAll(NAMES),
    ([word, quoted]) => quoted?.replaceAll('""', '"') ?? word.toLowerCase(),
  )
  const [row] = (await select(STUDY, [[...new Set(names)]])) ?? []
  if (!row) return undefined
  const study = JSON.parse((row as { study: string }).study)
  return { ...study, heavy: new Set(study.heavy) }
}
