import { protect } from '../audit/mends/access.js'
import { ALLOW_TRIGGERS } from '../row-security/statements.js'
import { quoteIdentifier, quoteLiteral } from '../rules/naming.js'
import { linkedTables } from '../rules/table-rule.js'
import type { Reference, Relation } from '../survey/relations.js'
import type { Survey } from '../survey/survey.js'
import { clearing } from './cleared-reference.js'
import type { Cluster } from './cluster.js'
import type { Wanted } from './placements.js'

/** They go on the database, so that migrations and the app need not know of Citus. */
const SETTINGS = {
  // A transaction that has asked shards in parallel may not go on to write a reference table.
  'citus.multi_shard_modify_mode': 'sequential',
  // A new table would be taken over for its key to a reference table, and then be refused its others.
  'citus.enable_local_reference_table_foreign_keys': 'off',
}

/**
 * Citus allows only immutable functions in RETURNING. Generated contexts give their patterns, which
 * depend on no setting, as a `name`, so this takes their calls and no others.
 */
const TO_CHAR = `create function to_char(timestamp, name) returns text language plpgsql immutable strict parallel safe as 'begin return pg_catalog.to_char($1, $2::text); end'`

const ORDER = ['reference', 'managed', 'distributed']

/** The SQL that is left to run, in one transaction. */
export function planSteps(
  survey: Survey,
  cluster: Cluster,
  wanted: ReadonlyMap<Relation, Wanted>,
): string[] {
  const steps = [...setUp(survey, cluster), ...move(survey, cluster, wanted)]
  const local = Object.entries(SETTINGS).map(([name, value]) => `set local ${name} = '${value}'`)
  return steps.length === 0 ? [] : [...local, ALLOW_TRIGGERS, ...steps]
}

function* setUp({ role }: Survey, cluster: Cluster): Iterable<string> {
  for (const [name, value] of Object.entries(SETTINGS)) {
    if (cluster.settings.includes(`${name}=${value}`)) continue
    yield `alter database ${cluster.database} set ${name} = '${value}'`
  }
  // Citus connects to its workers as the role that runs the query.
  if (role.exists && !cluster.roleLogsIn) yield `alter role ${quoteIdentifier(role.name)} login`
  if (!cluster.hasToChar) yield TO_CHAR
}

/** The keys are dropped first and added last, so that tables may refer to each other in any way. */
function* move(
  survey: Survey,
  { placements }: Cluster,
  wanted: ReadonlyMap<Relation, Wanted>,
): Iterable<string> {
  const moving = [...wanted]
    .filter(([{ facts }, { kind }]) => placements[facts.oid]?.kind !== kind)
    .sort(([, a], [, b]) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind))
  const keys = new Set(moving.flatMap(([table]) => [...table.outgoing, ...table.incoming]))
  for (const { from, key } of keys)
    yield `alter table ${from.quoted} drop constraint ${quoteIdentifier(key.name)}`

  const placed = [...wanted].filter(([{ facts }]) => placements[facts.oid]?.kind === 'distributed')
  for (const [table, placement] of moving) {
    const { facts, declared } = table
    if (declared && facts.rowSecurity && linkedTables(declared).length > 0)
      yield block(protect(survey, { ...facts, onCitus: true }, declared))
    const peer = placed.find(([, { scope }]) => scope === placement.scope)
    yield* place(table, placement, peer?.[0])
    placed.push([table, placement])
  }
  for (const key of keys) yield* addKey(key, wanted.get(key.from))
}

function* place({ quoted }: Relation, placement: Wanted, peer?: Relation): Iterable<string> {
  const table = quoteLiteral(quoted)
  if (placement.kind === 'managed')
    return yield `select citus_add_local_table_to_metadata(${table})`
  yield placement.kind === 'distributed'
    ? `select create_distributed_table(${table}, ${quoteLiteral(placement.column)}, colocate_with => ${quoteLiteral(peer?.quoted ?? 'none')})`
    : `select create_reference_table(${table})`
  // The coordinator's copy of the rows would stay, unseen, and later constraints be checked against it.
  yield `select truncate_local_data_after_distributing_table(${table})`
}

function* addKey({ from, to, key }: Reference, placement?: Wanted): Iterable<string> {
  const add = `alter table ${from.quoted} add constraint ${quoteIdentifier(key.name)}`
  const owner = placement?.kind === 'distributed' ? placement.column : undefined
  if (key.onDelete !== 'n' || !key.columns.some((it) => it === owner))
    return yield `${add} ${key.definition}`
  const cleared = key.cleared.length > 0 ? key.cleared : key.columns
  const places = cleared.map((it) => key.columns.indexOf(it) + 1)
  yield `${add} ${key.definition.replace(/ ON DELETE SET NULL( \((?:"[^"]*"|[^")])+\))?/, '')}`
  yield block(clearing(from.quoted, to.quoted, key.name, places))
}

function block(statements: readonly string[]): string {
  return `do $step$ begin\n${statements.map((it) => `  ${it};\n`).join('')}end $step$`
}
