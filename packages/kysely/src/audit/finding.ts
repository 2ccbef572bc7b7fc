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
    | 'ownerless-rows'
    | 'owner-trigger'
    | 'observe-mode'
  /** `schema.table`, then the column, key or policy if it is about one. */
  readonly object: string
  /** What is wrong, why it matters, and what is yours to decide. */
  readonly message: string
  /** One statement that mends it or comes first, or `null` if there is a choice or only your code can. */
  readonly sql: string | null
  /** Without `sql`: what carries out the choice that the message describes, one statement at a time. */
  readonly steps?: readonly string[]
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

/** A finding whose mend gives something up, or takes several transactions. Each list is one step. */
export function choice(
  kind: AuditFinding['kind'],
  object: string,
  message: string,
  steps: readonly (readonly string[])[],
): AuditFinding {
  const statements = steps.flatMap((step) => asOneStatement(step) ?? [])
  return {
    ...finding(kind, object, message, []),
    ...(statements.length > 0 && { steps: statements }),
  }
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
