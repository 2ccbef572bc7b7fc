import pg from 'pg'
import { fillerName, POLICY } from '../row-security/policy.js'
import { CREATE_SCHEMA, createFunction } from '../row-security/statements.js'
import { quoteIdentifier, quoteTable } from '../rules/naming.js'
import { type Hop, joinOf, ownerOf, type Route } from './owner-route.js'

/** Triggers fire by name. Ours must follow the app's, and precede the check of row security. */
const LATE = '~_'

/**
 * PL/pgSQL that keeps the column right under an app that does not know it. A row is given its
 * owner when it is written, and each table on the route hands a change of its own down.
 *
 * A writer holds the route as a foreign key would, which blocks no ordinary update. One who changes
 * the route takes the lock that does wait for those writers, and only then looks for their rows.
 */
export function ownerTriggers(route: Route): string[] {
  const { table, hops, source, column, type } = route
  const name = fillerName(table.place, column)
  const [target, owner] = [quoteTable(table.place), quoteIdentifier(column)]
  const changed = (columns: readonly string[]): string =>
    columns
      .map(quoteIdentifier)
      .map((it) => `new.${it} is distinct from old.${it}`)
      .join(' or ')
  const links = hops[0].pairs.map(([near]) => near)
  const foreign = pg.escapeLiteral(`${table.name}.${column} must be the owner of the row's parent`)
  const fill = `declare owner_id ${type}; begin
    ${hold(hops)}
    owner_id := ${ownerOf(route, 'new')};
    if new.${owner} is null or tg_op = 'UPDATE' and new.${owner} = old.${owner} then new.${owner} := owner_id;
    elsif new.${owner} <> owner_id then raise check_violation using message = ${foreign};
    end if;
    return new; end`
  const trigger = (
    suffix: string,
    when: string,
    on: string,
    condition: string,
    call: string,
  ): string =>
    `create or replace trigger "${LATE}${name}${suffix}" ${when} on ${on} for each row ${condition && `when (${condition})`} execute function ${POLICY}.${call}()`

  const handDown = hops.flatMap(({ table: parent, pairs }, index) => {
    const keys = pairs.map(([, far]) => quoteIdentifier(far))
    const isThis = (alias: string): string =>
      keys.map((it) => `${alias}.${it} = new.${it}`).join(' and ')
    const leadsHere = (start: number): string =>
      `exists (select ${joinOf(hops.slice(start, index + 1), 'child')} and ${isThis(`hop_${index - start}`)})`
    // An update that had to wait for a row would go on with the route as it was before.
    const between = hops
      .slice(0, index)
      .map(
        ({ table }, at) =>
          `perform from ${quoteTable(table.place)} as child where ${leadsHere(at + 1)} for key share of child;`,
      )
    const body = `begin
      perform from ${quoteTable(parent.place)} as changed where ${isThis('changed')} for update;
      ${hold(hops.slice(index + 1))}
      ${between.toReversed().join('\n')}
      update ${target} as child set ${owner} = ${ownerOf(route, 'child')} where ${leadsHere(0)};
      return null; end`
    const watched = hops[index + 1]?.pairs.map(([near]) => near) ?? [source]
    const call = `${name}_${index}`
    return [
      ...createFunction({ name: call, returns: 'trigger', body }),
      trigger(`_${index}`, 'after update', quoteTable(parent.place), changed(watched), call),
    ]
  })
  return [
    CREATE_SCHEMA,
    // An earlier run may have taken another route.
    `execute (select coalesce(string_agg('drop function ' || oid::regprocedure || ' cascade', '; '), '') from pg_proc
      where pronamespace = '${POLICY}'::regnamespace and starts_with(proname, '${name}_'))`,
    ...createFunction({ name, returns: 'trigger', body: fill }),
    trigger('_insert', 'before insert', target, '', name),
    trigger(
      '_update',
      'before update',
      target,
      `new.${owner} is null or new.${owner} <> old.${owner} or ${changed(links)}`,
      name,
    ),
    ...handDown,
  ]
}

/** Locks the rows to which `new` leads, nearest first. */
function hold(hops: readonly Hop[]): string {
  return hops
    .map(
      (_, index) =>
        `perform ${joinOf(hops.slice(0, index + 1), 'new')} for key share of hop_${index};`,
    )
    .join('\n')
}
