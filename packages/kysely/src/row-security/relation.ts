import { CompiledQuery } from 'kysely'
import type { RunQuery } from '../dialect/settings.js'
import { quoteTable, type TableName } from '../rules/naming.js'

/** Everything below it comes with Postgres. */
const FIRST_USER_OID = 16_384

/** What `protectTable` must know of a table or a view. Names are quoted for SQL. */
export interface Relation {
  readonly name: string
  /** Its schema and name, bare. */
  readonly place: TableName
  /** Other tables inherit from it, and are not its partitions. */
  readonly hasHeirs: boolean
  /** Citus keeps its rows in shards. */
  readonly onCitus: boolean
  /** Those that the scoped role must be able to use. */
  readonly schemas: readonly string[]
  /** `pg_class.relkind`: r and p are tables, v is a view. */
  readonly kind: string
  /** Each column's type without its length, so that casting an id to it cuts nothing off. */
  readonly types: Readonly<Record<string, string>>
  /** The columns that Postgres works out from others. */
  readonly generated: readonly string[]
  /** The sequences that its column defaults draw on, and no other table's. */
  readonly ownSequences: readonly string[]
  readonly sequences: readonly string[]
}

/**
 * The oids of the schemas that a relation's queries need: its own, and those on the search path
 * with operators for its columns. Postgres skips a schema that a role may not use, and where the
 * type has an implicit cast, as `citext` has, it takes another type's operator without a word.
 */
export function schemasOf(relation: string): string {
  return `select ${relation}.relnamespace as oid union
    select oprnamespace from (
      with recursive types (oid) as (
        select atttypid from pg_attribute where attrelid = ${relation}.oid and attnum > 0
        union
        select greatest(typbasetype, typelem) from types join pg_type using (oid)
      ) select oid from types where oid >= ${FIRST_USER_OID}
    ) as types, lateral (select oprnamespace from pg_operator where oprleft = types.oid offset 0) as it
    where exists (select from pg_cast where castsource = types.oid and castcontext = 'i')
      and (select nspname from pg_namespace where oid = oprnamespace) = any(current_schemas(false))`
}

/** Whether Citus keeps the rows of a row of `pg_class`. Its own catalogue need not exist. */
export function isOnCitus(relation: string): string {
  return `exists (select from pg_depend where classid = 'pg_class'::regclass and objid = ${relation}.oid
    and refclassid = 'pg_extension'::regclass and deptype = 'n'
    and refobjid = (select it.oid from pg_extension as it where extname = 'citus'))`
}

const DESCRIBE = `
  with recursive columns (name, type) as (
    select attname, atttypid from pg_attribute
    where attrelid = to_regclass($1) and attnum > 0 and not attisdropped
    union all
    select name, typbasetype from columns join pg_type on oid = type and typtype = 'd'
  ), draws as (
    select adrelid as relation, refobjid::regclass::text as sequence
    from pg_attrdef
    join pg_depend on classid = 'pg_attrdef'::regclass and objid = pg_attrdef.oid
    join pg_class on refclassid = 'pg_class'::regclass and pg_class.oid = refobjid and relkind = 'S'
  )
  select json_build_object(
    'name', oid::regclass::text, 'kind', relkind,
    'place', json_build_object('name', relname,
      'schema', (select nspname from pg_namespace where oid = relnamespace)),
    'hasHeirs', relkind = 'r' and exists (select from pg_inherits where inhparent = pg_class.oid),
    'onCitus', ${isOnCitus('pg_class')},
    'schemas', array(select oid::regnamespace::text from (${schemasOf('pg_class')}) as needed),
    'types', (select coalesce(json_object_agg(name, format_type(type, -1)), '{}')
      from columns join pg_type on pg_type.oid = type and typtype <> 'd'),
    'generated', array(select attname from pg_attribute where attrelid = pg_class.oid and attgenerated <> ''),
    'sequences', array(select sequence from draws where relation = pg_class.oid),
    'ownSequences', array(select sequence from draws group by sequence
      having bool_and(relation = pg_class.oid))
  )::text as relation
  from pg_class where oid = to_regclass($1) and relkind in ('r', 'p', 'v', 'm', 'f')`

export async function describeRelation(
  run: RunQuery,
  table: TableName,
): Promise<Relation | undefined> {
  const [row] = await run<{ relation: string }>(CompiledQuery.raw(DESCRIBE, [quoteTable(table)]))
  return row && JSON.parse(row.relation)
}

export function isTable({ kind }: { readonly kind: string }): boolean {
  return kind === 'r' || kind === 'p'
}
