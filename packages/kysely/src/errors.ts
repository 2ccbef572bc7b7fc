import createError from '@fastify/error'

export const DatabaseOptionError = createError<[problem: string]>(
  'FST_SCOPES_DATABASE_OPTION',
  '%s',
)

export const MissingScopeError = createError<[received: string]>(
  'FST_SCOPES_MISSING_SCOPE',
  "db.for() needs a scope object and got %s. Pass request.requireScope(name), or use db.unscoped('reason') for work that belongs to no scope.",
)

export const MissingScopeValueError = createError<
  [table: string, scope: string, path: string, received: string]
>(
  'FST_SCOPES_MISSING_SCOPE_VALUE',
  'Table "%s" belongs to the "%s" scope, but scope.%s is %s. Pass db.for() a scope that holds a non-empty string, a safe integer or a bigint there.',
)

export const MissingReasonError = createError<[]>(
  'FST_SCOPES_MISSING_REASON',
  "db.unscoped() needs a reason, such as db.unscoped('nightly billing').",
)

export const UndeclaredTableError = createError<[table: string]>(
  'FST_SCOPES_UNDECLARED_TABLE',
  `Table "%s" is not declared. Add it to the tables option of scopeDatabase(), with the name of its scope, 'shared' or 'private'.`,
)

export const PrivateTableError = createError<[table: string]>(
  'FST_SCOPES_PRIVATE_TABLE',
  `Table "%s" is private. Reach it through db.unscoped('reason').`,
)

export const SharedTableWriteError = createError<[table: string]>(
  'FST_SCOPES_SHARED_TABLE_WRITE',
  `Table "%s" is shared, so a scope may only read it. Write it through db.unscoped('reason').`,
)

export const ReadOnlyError = createError<[problem: string]>('FST_SCOPES_READ_ONLY', '%s')

export const ForeignOwnerError = createError<[column: string]>(
  'FST_SCOPES_FOREIGN_OWNER',
  "The insert does not give %s a value that this scope may write. An owner column takes the scope's own id, which a builder fills in where the rule leaves no choice. A parent must be one that the scope may write. A row that needs another one, to be written or returned, cannot come in the same statement: use two, in a transaction.",
)

export const OwnerUpdateError = createError<[column: string]>(
  'FST_SCOPES_OWNER_UPDATE',
  "%s says who owns a row, so a scope may only assign it a value that keeps the row its own: its id, or a parent that it may write. Move the row elsewhere through db.unscoped('reason').",
)

export const HiddenColumnError = createError<[problem: string, table: string, columns: string]>(
  'FST_SCOPES_HIDDEN_COLUMN',
  `%s. Of "%s", a scope sees only %s. Name those, add the column to the table's rule, or use db.unscoped('reason').`,
)

export const TransactionOverlapError = createError<[]>(
  'FST_SCOPES_TRANSACTION_OVERLAP',
  'This transaction has a nested one open, whose rollback would undo other work too. Inside that one use the tx that it gives, and await it before going on.',
)

export const TransactionEndedError = createError<[]>(
  'FST_SCOPES_TRANSACTION_ENDED',
  'This transaction has ended. Await every query of tx before the function that was given it returns.',
)

export const SchemaChangeError = createError<[]>(
  'FST_SCOPES_SCHEMA_CHANGE',
  "A scope cannot change the schema. Use a migration, or db.unscoped('reason').schema.",
)

export const UnsupportedQueryError = createError<[what: string]>(
  'FST_SCOPES_UNSUPPORTED_QUERY',
  "A scoped query cannot hold %s. Write the query without it, or run it through db.unscoped('reason').",
)

export const RawSqlError = createError<[what: string]>(
  'FST_SCOPES_RAW_SQL',
  "Raw SQL in this query %s, which the rewrite cannot scope. Build that part with Kysely (a builder may be embedded in sql``), turn on rowLevelSecurity, or use db.unscoped('reason').",
)

export const MalformedSqlError = createError<[what: string]>(
  'FST_SCOPES_MALFORMED_SQL',
  'Raw SQL in this query has %s. Each fragment must be complete in itself; pass values as parameters.',
)

export const ScopedSubqueryError = createError<[]>(
  'FST_SCOPES_SCOPED_SUBQUERY',
  'A subquery built from db.for(scope) stands in a query that is not scoped, where it would see every row. Build the outer query from db.for(scope) too, or run the subquery by itself.',
)

export const UnprotectedTableError = createError<[problems: string]>(
  'FST_SCOPES_UNPROTECTED_TABLE',
  'rowLevelSecurity is on, but %s',
)

export const ScopedRoleError = createError<[problem: string, sql: string]>(
  'FST_SCOPES_SCOPED_ROLE',
  '%s. Have a superuser run this, then try again: %s',
)

export const CannotProtectError = createError<[table: string, problem: string]>(
  'FST_SCOPES_CANNOT_PROTECT',
  'Cannot protect %s: %s.',
)

export const CannotAddOwnerError = createError<[table: string, problem: string]>(
  'FST_SCOPES_CANNOT_ADD_OWNER',
  'Cannot add an owner column to %s: %s.',
)

export const CannotDistributeError = createError<[problems: string]>(
  'FST_SCOPES_CANNOT_DISTRIBUTE',
  'Nothing was distributed. %s',
)

export const CannotEraseError = createError<[problem: string]>(
  'FST_SCOPES_CANNOT_ERASE',
  'Nothing was erased: %s.',
)

export const TooManyParametersError = createError<[count: number, limit: number]>(
  'FST_SCOPES_TOO_MANY_PARAMETERS',
  'This query has %d parameters, and Postgres takes at most %d. Send the rows in several queries, or pass a list as one array.',
)

export const WrappedClientError = createError<[]>(
  'FST_SCOPES_WRAPPED_CLIENT',
  "Something that wraps pg's client.query sent other SQL in the middle of a scoped query, where it would run without the scope. Have it hand on the query that it is given; it may add comments, and send SET or SHOW beside it.",
)

export const ScopeBusyError = createError<[]>(
  'FST_SCOPES_BUSY',
  'Too many of your requests are waiting for the database. Try again shortly, with fewer at once.',
  429,
)

export const NoConnectionError = createError<[]>(
  'FST_SCOPES_NO_CONNECTION',
  'No connection to the database came free in time. Try again shortly.',
  503,
)
