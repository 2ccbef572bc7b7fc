import type {
  AccessMode,
  ControlledTransaction,
  IsolationLevel,
  Kysely,
  KyselyTypeError,
  Transaction,
} from 'kysely'
import type { ReadOnlyTables, ScopedTables } from './scoped-tables.js'

/** What `db.for(scope)` returns: a `Kysely` whose types follow the `tables` option. */
export type ScopedKysely<DB, Scopes, Tables> = Guarded<
  ScopedTables<DB, Scopes, Tables>,
  ReadOnlyTables<Tables> & string
>

/** What a handle's `transaction()` hands out, and `tx.for(scope)` returns. */
export type ScopedTransaction<DB, Scopes, Tables> = InTransaction<ReadOnlyTables<Tables> & string> &
  Transaction<ScopedTables<DB, Scopes, Tables>>

// In an intersection the earlier overload wins, so these come before Kysely's own.
type Guarded<DB, Shared extends string> = NoSharedWrites<Shared> & {
  transaction(): TransactionStarter<{
    execute<T>(work: (trx: InTransaction<Shared> & Transaction<DB>) => Promise<T>): Promise<T>
  }>
  startTransaction(): TransactionStarter<{
    execute(): Promise<InTransaction<Shared> & ControlledTransaction<DB>>
  }>
} & Kysely<DB>

// Kysely 0.28 does not say `never` here, and its transactions would not pass for handles.
type InTransaction<Shared extends string> = NoSharedWrites<Shared> & {
  transaction(): never
  startTransaction(): never
}

type TransactionStarter<Execute> = Execute & {
  setAccessMode(mode: AccessMode): TransactionStarter<Execute>
  setIsolationLevel(level: IsolationLevel): TransactionStarter<Execute>
}

// The compiler prints an alias of the whole error by its name, so only the sentence has one.
type SharedWrite = 'This table is shared or read-only here. Write it through db.unscoped(reason).'

// An interface could not be spelled out in the declarations of an app that exports a transaction.
type NoSharedWrites<Shared extends string> = {
  insertInto(table: Shared): KyselyTypeError<SharedWrite>
  updateTable(table: Shared | `${Shared} as ${string}`): KyselyTypeError<SharedWrite>
  deleteFrom(table: Shared | `${Shared} as ${string}`): KyselyTypeError<SharedWrite>
  mergeInto(table: Shared | `${Shared} as ${string}`): KyselyTypeError<SharedWrite>
}
