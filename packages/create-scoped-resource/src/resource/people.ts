import { UsageError } from '../errors.js'
import { declaredTables } from '../wiring/declared-tables.js'
import { idAccessOf } from './id-access.js'
import type { Reference, Referrer } from './references.js'

/** A reference to a user: one of the organization's members, or the one who wrote the row. */
export function resolvePerson(name: string, kind: 'member' | 'author', from: Referrer): Reference {
  const { plan, project, scope } = from
  const declared = declaredTables(plan, project.paths)
  const user = scope?.lineage[0]
  if (kind === 'member' && (!scope?.parent || declared.get('memberships') !== scope.name)) {
    throw new UsageError(
      `'${name}:member' needs the scope that the command 'organizations' writes. Pass --scope organization.`,
    )
  }
  if (!user?.schemaTable || !user.schemaType) {
    throw new UsageError(
      `'${name}:${kind}' needs a scope with a user. Run the command 'auth', or pass --scope.`,
    )
  }
  return {
    table: user.schemaTable,
    id: user.schemaType,
    column: 'id',
    isScoped: true,
    owner: kind === 'member' ? scope?.schemaKey : undefined,
    isSelf: false,
    fixture: undefined,
    label: 'email',
    person: {
      kind,
      own: `scope${idAccessOf(user)}`,
      isReadable: declared.get(user.schemaTable) !== 'private',
    },
  }
}
