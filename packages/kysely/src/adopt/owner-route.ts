import { CompiledQuery } from 'kysely'
import type { RunQuery } from '../dialect/settings.js'
import { CannotAddOwnerError } from '../errors.js'
import { settingOf } from '../row-security/policy.js'
import { describeRelation, isTable, type Relation } from '../row-security/relation.js'
import { readStoredRules } from '../row-security/stored-rules.js'
import type { OwnerColumn, Pair } from '../rules/condition.js'
import type { Written } from '../rules/declaration.js'
import { quoteIdentifier, quoteTable, showTable, type TableName } from '../rules/naming.js'

/** One table on the way to the owner, and how the one before it leads there. */
export interface Hop {
  readonly table: Relation
  readonly pairs: readonly Pair[]
}

/** From a table to the column that holds its owner's id, in the last of `hops`. */
export interface Route {
  readonly table: Relation
  readonly hops: readonly [Hop, ...Hop[]]
  readonly source: string
  /** The column that is added, and its type. */
  readonly column: string
  readonly type: string
}

const FURTHEST = 8

const FITNESS = `select row_security_active($1::regclass) as hidden, exists (
    select from pg_index where indrelid = $1::regclass and indisunique and indisvalid and indpred is null
      and indkey[0:indnkeyatts - 1] <@ array(
        select attnum from pg_attribute where attrelid = indrelid and attname = any($2::name[]))
  ) as "isKey"`

/** A parent's owner is that of the rule that is given, else of its policy, else its column of the same name. */
export async function findRoute(
  run: RunQuery,
  name: TableName,
  owner: OwnerColumn,
  from: Written | undefined,
): Promise<Route> {
  const refuse = (problem: string): never => {
    throw new CannotAddOwnerError(showTable(name), problem)
  }
  const describe = async (
    wanted: TableName,
    columns: readonly string[],
    asKey = false,
  ): Promise<Relation> => {
    const found = await describeRelation(run, wanted)
    if (!found || !isTable(found))
      return refuse(`there is no table ${showTable(wanted)}. Correct the name`)
    if (found.hasHeirs)
      refuse(
        `other tables inherit from ${found.name}, and its triggers would not fire for their rows`,
      )
    const missing = columns.find((column) => !Object.hasOwn(found.types, column))
    if (missing !== undefined) refuse(`${found.name} has no column "${missing}". Correct the name`)
    const [fit] = await run<{ hidden: boolean; isKey: boolean }>(
      CompiledQuery.raw(FITNESS, [found.name, columns]),
    )
    if (fit?.hidden)
      refuse(
        `row security hides rows of ${found.name} from this role. Connect as its owner, and do not FORCE it`,
      )
    if (asKey && !fit?.isKey)
      refuse(
        `${found.name} has no unique key on (${columns.join(', ')}), so a row could have several owners. Add one, or keep the through() rule`,
      )
    return found
  }
  const partsOf = (rule: Written | undefined): Written[] =>
    rule?.kind === 'all' ? rule.parts.flatMap(partsOf) : rule ? [rule] : []
  if (from?.kind !== 'link')
    return refuse("give it { from: through({ project_id: 'projects.id' }) }")

  const stored = await readStoredRules(run)
  const table = await describe(name, [])
  const generated = [owner.column, ...from.pairs.map(([near]) => near)].find((it) =>
    table.generated.includes(it),
  )
  if (generated !== undefined)
    refuse(
      `its column "${generated}" is generated, which is after triggers have run. Use one that is written`,
    )
  const hops: Hop[] = []
  for (let link = from, near = table; hops.length < FURTHEST; ) {
    await describe(
      near.place,
      link.pairs.map(([column]) => column),
    )
    const far = await describe(
      link,
      link.pairs.map(([, column]) => column),
      true,
    )
    hops.push({ table: far, pairs: link.pairs })
    const parts = partsOf(
      link.rule ?? stored.find((it) => quoteTable(it) === quoteTable(far.place))?.declaration.read,
    )
    const owned = parts.flatMap((it) =>
      it.kind === 'owned' && settingOf(it.scope) === settingOf(owner.scope) ? it.column : [],
    )
    const source =
      owned[0] ?? (!link.rule && Object.hasOwn(far.types, owner.column) ? owner.column : undefined)
    if (source !== undefined) {
      await describe(far.place, [source])
      const type = far.types[source] as string
      return { table, hops: hops as [Hop], source, column: owner.column, type }
    }
    const next = parts.find((it) => it.kind === 'link')
    if (!next) {
      return refuse(
        `nothing says whose the rows of ${far.name} are. Give it the column first, or give through() a second argument, such as { ${owner.scope}: 'team_id' } or another through()`,
      )
    }
    ;[link, near] = [next, far]
  }
  return refuse(
    `its owner is more than ${FURTHEST} tables away. Give one on the way the column first`,
  )
}

/** `from … where …` for some hops, as `hop_0` and so on, joined to the row before them. */
export function joinOf(hops: readonly Hop[], row: string): string {
  const tables = hops.map(({ table }, index) => `${quoteTable(table.place)} as hop_${index}`)
  const equal = hops.flatMap(({ pairs }, index) =>
    pairs.map(
      ([near, far]) =>
        `hop_${index}.${quoteIdentifier(far)} = ${index === 0 ? row : `hop_${index - 1}`}.${quoteIdentifier(near)}`,
    ),
  )
  return `from ${tables.join(', ')} where ${equal.join(' and ')}`
}

/** The id of the owner of `row`, or null. */
export function ownerOf({ hops, source }: Route, row: string): string {
  return `(select hop_${hops.length - 1}.${quoteIdentifier(source)} ${joinOf(hops, row)})`
}
