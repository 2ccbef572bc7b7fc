import { type Kysely, sql } from 'kysely'

export interface StoredTable {
  readonly columns: readonly StoredColumn[]
  readonly keys: readonly StoredKey[]
}

export interface StoredColumn {
  readonly name: string
  /** `pg_type.typname`: of a domain its base type, and of an array its items. */
  readonly type: string
  readonly array: boolean
  /** The numbers in its type, as in `varchar(80)` or `numeric(10,2)`. */
  readonly sizes: readonly number[]
  /** The values of an enum. */
  readonly labels: readonly string[] | null
  readonly required: boolean
  readonly default: string | null
  /** Postgres makes the value: it is generated, an identity or a serial. */
  readonly isMade: boolean
}

/** A unique index, a foreign key or a check. */
export interface StoredKey {
  readonly name: string
  readonly kind: 'primary' | 'unique' | 'partial' | 'foreign' | 'check'
  readonly columns: readonly string[]
  readonly target: string | null
  readonly targetColumns: readonly string[]
  readonly definition: string
}

const namesOf = (table: string, numbers: string): string => `array(
  select attname::text from unnest(${numbers}) with ordinality as k (attnum, place)
  join pg_attribute using (attnum) where attrelid = ${table} order by place)`

/** A table on the search path, as the catalogue has it. */
export async function describeTable(
  db: Kysely<unknown>,
  table: string,
): Promise<StoredTable | undefined> {
  const oid = sql`(select oid from pg_class where oid = to_regclass(quote_ident(${table})) and relkind in ('r', 'p'))`
  const columns = await sql<StoredColumn>`
    select attname as name, item.typname as type, item.oid <> base.oid as "array",
      coalesce(string_to_array(substring(
        format_type(base.oid, greatest(atttypmod, own.typtypmod)) from '\\(([0-9,]+)\\)'), ',')::int[], '{}') as sizes,
      (select json_agg(enumlabel order by enumsortorder) from pg_enum where enumtypid = item.oid) as labels,
      attnotnull or own.typnotnull as required,
      coalesce(pg_get_expr(adbin, adrelid), own.typdefault) as "default",
      attidentity <> '' or attgenerated <> ''
        or coalesce(starts_with(pg_get_expr(adbin, adrelid), 'nextval('), false) as "isMade"
    from pg_attribute
    join pg_type own on own.oid = atttypid
    join pg_type base on base.oid = coalesce(nullif(own.typbasetype, 0), own.oid)
    join pg_type item on item.oid = case base.typcategory when 'A' then base.typelem else base.oid end
    left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
    where attrelid = ${oid} and attnum > 0 and not attisdropped order by attnum`.execute(db)
  if (columns.rows.length === 0) return undefined

  const keys = await sql<StoredKey>`
    select conname as name, case contype when 'f' then 'foreign' else 'check' end as kind,
      ${sql.raw(namesOf('conrelid', 'conkey'))} as columns,
      (select case when pg_table_is_visible(oid) then '' else relnamespace::regnamespace || '.' end || relname
        from pg_class where oid = confrelid) as target,
      ${sql.raw(namesOf('confrelid', 'confkey'))} as "targetColumns",
      pg_get_constraintdef(oid) as definition
    from pg_constraint where conrelid = ${oid} and contype in ('f', 'c') and conparentid = 0
    union all
    select relname, case when indisprimary then 'primary'
        when indpred is null and indexprs is null then 'unique' else 'partial' end,
      ${sql.raw(namesOf('indrelid', '(indkey::int2[])[:indnkeyatts - 1]'))}, null, '{}',
      coalesce(pg_get_expr(indexprs, indrelid), '')
    from pg_index join pg_class on oid = indexrelid where indrelid = ${oid} and indisunique
    order by name`.execute(db)
  return { columns: columns.rows, keys: keys.rows }
}
