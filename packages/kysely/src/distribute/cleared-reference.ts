import { createHash } from 'node:crypto'
import type { Kysely } from 'kysely'
import { DatabaseOptionError } from '../errors.js'
import { POLICY } from '../row-security/policy.js'
import { describeRelation, type Relation } from '../row-security/relation.js'
import { runOn } from '../row-security/scoped-role.js'
import { ALLOW_TRIGGERS, apply, CREATE_SCHEMA, createFunction } from '../row-security/statements.js'
import { quoteIdentifier, quoteLiteral, quoteTable, spell, splitName } from '../rules/naming.js'

// Databases store the names and the SQL below.

export interface ClearedReference {
  /** Of the constraint. */
  readonly name: string
  /** The owner column, which both tables have under this name. */
  readonly owner: string
  readonly column: string
  /** As `table.column`. */
  readonly to: string
}

/** What the names of the triggers begin with. They sort, and so fire, before the key's own check. */
export const CLEARING = `!${POLICY}_clear_`

/** It reads the key as it is now, so it follows a renamed column, and does nothing once the key is gone. */
const CLEAR = `declare statement text; begin
  select format('update %s set %s where %s', conrelid::regclass,
      string_agg(format('%I = null', near.attname), ', ') filter (where place::text = any(tg_argv[2:])),
      string_agg(format('%I = %L', near.attname, to_jsonb(old) ->> far.attname), ' and '))
    into statement
  from pg_constraint, unnest(conkey, confkey) with ordinality as pair (near_number, far_number, place),
    pg_attribute as near, pg_attribute as far
  where conrelid = to_regclass(tg_argv[0]) and conname = tg_argv[1]
    and (near.attrelid, near.attnum, far.attrelid, far.attnum) = (conrelid, near_number, confrelid, far_number)
  group by conrelid;
  if statement is not null then execute statement; end if;
  return null; end`

/**
 * PL/pgSQL that stands in for ON DELETE SET NULL, which Citus refuses on a key that holds the owner
 * column. Tables are quoted, and `places` says which columns of the key to clear, counting from 1.
 */
export function clearing(
  from: string,
  to: string,
  key: string,
  places: readonly number[],
): string[] {
  const trigger =
    CLEARING + createHash('sha256').update(`${from}\0${key}`).digest('hex').slice(0, 12)
  const given = [from, key, ...places.map(String)].map(quoteLiteral).join(', ')
  return [
    CREATE_SCHEMA,
    ...createFunction({ name: 'clear_references', returns: 'trigger', body: CLEAR }),
    ALLOW_TRIGGERS,
    `drop trigger if exists "${trigger}" on ${to}`,
    `create trigger "${trigger}" after delete on ${to} for each row execute function ${POLICY}.clear_references(${given})`,
  ]
}

export async function addReference(
  kysely: Kysely<unknown>,
  table: string,
  { name, owner, column, to }: ClearedReference,
): Promise<void> {
  const [, parent, target] = /^(.+)\.([^.]+)$/.exec(to) ?? []
  if (!parent || !target || ![name, owner, column].every((it) => it && typeof it === 'string')) {
    throw new DatabaseOptionError(
      "addClearedReference() needs a name, an owner, a column, and `to` as 'table.column'.",
    )
  }
  const run = runOn(kysely)
  const { plugins } = kysely.getExecutor()
  const find = async (written: string): Promise<Relation> => {
    const relation = await describeRelation(run, spell(splitName(written), plugins))
    if (relation) return relation
    throw new DatabaseOptionError(
      `addClearedReference() finds no table ${written}. Create it first.`,
    )
  }
  const list = (...columns: string[]): string =>
    columns
      .map((name) => quoteIdentifier(spell({ schema: undefined, name }, plugins).name))
      .join(', ')
  const [near, far] = [await find(table), await find(parent)]
  const add = `alter table ${near.name} add constraint ${quoteIdentifier(name)} foreign key (${list(owner, column)}) references ${far.name} (${list(owner, target)})`
  await apply(
    run,
    near.onCitus
      ? [add, ...clearing(quoteTable(near.place), far.name, name, [2])]
      : [`${add} on delete set null (${list(column)})`],
  )
}
