export interface Row {
  readonly table: string
  /** What tells it from the table's other rows. */
  readonly key: string
  /** Differs after each write. */
  readonly version: string
  readonly cells: Readonly<Record<string, unknown>>
}

/** The rows of each table by their keys. A table that has not changed may keep its map. */
export type Snapshot = ReadonlyMap<string, ReadonlyMap<string, Row>>

export interface Column {
  readonly table: string
  readonly column: string
}

/** Where an app keeps its data. */
export interface Store {
  readonly foreignKeys: readonly (Column & { readonly target: Column })[]
  /** Words that the schema holds, such as the values of enums. They are no tenant's data. */
  readonly vocabulary: string
  /** The column by which a route would name a row of the table. */
  idColumn(table: string): string
  read(): Promise<Snapshot>
  close(): Promise<void>
}

export interface Change {
  readonly table: string
  readonly before: Row | undefined
  readonly after: Row | undefined
}

export function changesBetween(earlier: Snapshot, later: Snapshot): Change[] {
  return [...new Set([...earlier.keys(), ...later.keys()])].flatMap((table) => {
    const [old, now] = [earlier.get(table), later.get(table)]
    if (old === now) return []
    const changes: Change[] = []
    old?.forEach((before, key) => {
      const after = now?.get(key)
      if (before.version !== after?.version) changes.push({ table, before, after })
    })
    now?.forEach((after, key) => {
      if (!old?.has(key)) changes.push({ table, before: undefined, after })
    })
    return changes
  })
}

export function allRows(snapshot: Snapshot): Row[] {
  return [...snapshot.values()].flatMap((rows) => [...rows.values()])
}

export function isSameRow(one: Row, other: Row | undefined): boolean {
  return one.key === other?.key && one.table === other.table
}
