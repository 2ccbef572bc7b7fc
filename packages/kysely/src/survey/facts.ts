import type { Guards } from '../row-security/stored-policy.js'

/** What Postgres's catalogue says. Names are bare, and relations refer to each other by oid. */
export interface Facts {
  readonly relations: readonly RelationFacts[]
  readonly definers: readonly Definer[]
  /** The base type of each type name that was asked for, if Postgres knows it. */
  readonly types: Readonly<Record<string, string | null>>
  /** The scoped role's memberships that let it read or write every table. */
  readonly blanketRoles: readonly string[]
  /** The functions that `addOwnerColumn` has left. */
  readonly fillers: readonly string[]
  /** Where a table without a schema would be created. */
  readonly currentSchema: string | null
}

export interface RelationFacts {
  readonly oid: string
  readonly schema: string
  readonly name: string
  /** `pg_class.relkind`: r and p are tables, v a view, m a materialized one, f a foreign table. */
  readonly kind: string
  readonly comment: string | null
  /** Its bare name finds it on the search path. */
  readonly visible: boolean
  /** It is an extension's, or in a schema that the app cannot enter. */
  readonly external: boolean
  readonly isPartition: boolean
  /** Citus keeps its rows in shards. */
  readonly onCitus: boolean
  readonly parents: readonly string[]
  /** The relations that a view's query names. */
  readonly sources: readonly string[]
  /** A materialized view's query. */
  readonly query: string | null
  readonly invoker: boolean
  readonly rowSecurity: boolean
  /** Row security is forced on the connection's own role. */
  readonly forced: boolean
  /** The connection's own role may read it. */
  readonly userReads: boolean
  readonly roleOwns: boolean
  readonly roleReads: boolean
  /** Those that the scoped role must be able to use, quoted. */
  readonly schemas: readonly string[]
  /** What the scoped role is granted, on the whole or on a column, and through whom. */
  readonly grants: readonly Grant[]
  /** Those that its defaults draw on, quoted. */
  readonly sequences: readonly string[]
  readonly columns: readonly Column[]
  readonly indexes: readonly Index[]
  readonly foreignKeys: readonly ForeignKey[]
  readonly policies: readonly Policy[]
  /** Absent where no rule has needed any. */
  readonly guards: Guards | null
}

/** A `SECURITY DEFINER` function that is neither ours nor an extension's. */
export interface Definer {
  readonly schema: string
  readonly name: string
  /** Their types. */
  readonly parameters: string
  /** As it stands in SQL. */
  readonly signature: string
  /** The scoped role can call it by name. */
  readonly callable: boolean
  readonly triggers: readonly { readonly table: string; readonly name: string }[]
}

export interface Grant {
  readonly grantee: string | null
  readonly privilege: string
  /** `null` is the whole relation. */
  readonly column: string | null
}

export interface Column {
  readonly name: string
  /** Without its length, and a domain's base type. */
  readonly type: string
  readonly required: boolean
  /** No row lacks it, also of those that were there before it was required. */
  readonly filled: boolean
  readonly identity: boolean
  readonly generated: boolean
  readonly default: string | null
}

export interface Index {
  readonly oid: string
  readonly name: string
  readonly method: string
  /** Without the INCLUDE columns. An expression is `null`. */
  readonly keys: readonly (string | null)[]
  /** An exclusion constraint's operator for each key. */
  readonly operators: readonly string[] | null
  readonly predicate: string | null
  readonly valid: boolean
  /** Searching one of its keys takes a function that is not leakproof. */
  readonly leaky: boolean
  /** It is unique or excludes, and writes are checked against it. */
  readonly refuses: boolean
  readonly deferrable: boolean
  /** It is a partition's share of its parent's index. */
  readonly inherited: boolean
  /** `pg_constraint.contype`: p, u or x. */
  readonly constraint: string | null
  /** Of the constraint if there is one. Only for an index that refuses. */
  readonly definition: string | null
  /** What follows `USING method` in the statement that creates it. Only for a unique one. */
  readonly body: string | null
}

export interface ForeignKey {
  readonly name: string
  readonly columns: readonly string[]
  readonly target: string
  readonly targetColumns: readonly string[]
  readonly targetIndex: string
  readonly validated: boolean
  /** The letters of `pg_constraint.confdeltype`. */
  readonly onDelete: string
  readonly onUpdate: string
  /** The columns that ON DELETE SET is limited to. */
  readonly cleared: readonly string[]
  readonly deferrable: boolean
  readonly deferred: boolean
  readonly definition: string
}

export interface Policy {
  readonly name: string
  readonly permissive: boolean
  readonly command: string
  /** PUBLIC is `null`. `scoped` says that it applies to the scoped role through this one. */
  readonly roles: readonly { readonly name: string | null; readonly scoped: boolean }[]
  readonly using: string | null
  readonly check: string | null
}
