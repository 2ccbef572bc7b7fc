import { quoteIdentifier } from '../rules/naming.js'

/** One way in which the database falls short of the declarations. */
export interface AuditFinding {
  /** `kind:object`, the key that accepts it. It stays the same in later releases. */
  readonly id: string
  /** Later releases may add kinds. */
  readonly kind:
    | 'undeclared-table'
    | 'missing-table'
    | 'missing-owner-column'
    | 'nullable-owner-column'
    | 'wrong-owner-type'
    | 'missing-owner-index'
    | 'unscoped-unique-key'
    | 'unscoped-foreign-key'
    | 'unvalidated-foreign-key'
    | 'row-security-off'
    | 'row-security-forced'
    | 'missing-policy'
    | 'altered-policy'
    | 'widening-policy'
    | 'missing-privilege'
    | 'excess-privilege'
    | 'role-bypass'
    | 'unusable-role'
    | 'view-bypass'
    | 'partition-bypass'
    | 'unused-acceptance'
    | 'hidden-index'
    | 'missing-rule-column'
    | 'generated-rule-column'
    | 'missing-link-index'
    | 'missing-link-key'
    | 'definer-function'
    | 'definer-trigger'
  /** `schema.table`, then the column, key or policy if it is about one. */
  readonly object: string
  /** What is wrong, why it matters, and what is yours to decide. */
  readonly message: string
  /** One statement that mends it, or `null` if only a change to your code can. */
  readonly sql: string | null
}

/** With no statements, no SQL mends it. Those of PL/pgSQL are allowed. */
export function finding(
  kind: AuditFinding['kind'],
  object: string,
  message: string,
  statements: readonly string[],
): AuditFinding {
  return { id: `${kind}:${object}`, kind, object, message, sql: asOneStatement(statements) }
}

/** Not by `quote_ident`, whose keywords differ between versions of Postgres: ids must not. */
export function objectName(...parts: string[]): string {
  return parts.map((it) => (/^[a-z_][a-z\d_]*$/.test(it) ? it : quoteIdentifier(it))).join('.')
}

/** A block runs all or nothing, wherever it is pasted. */
function asOneStatement(statements: readonly string[]): string | null {
  const [first, ...others] = statements
  if (first === undefined) return null
  if (others.length === 0 && !/^(begin|if) /.test(first)) return `${first};`
  const body = statements.map((statement) => `  ${statement};\n`).join('')
  let quote = '$$'
  while (body.includes(quote)) quote = `$_${quote.slice(1)}`
  return `do ${quote} begin\n${body}end ${quote};`
}
