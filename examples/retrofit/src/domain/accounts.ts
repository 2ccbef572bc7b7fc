import { createHash, randomBytes } from 'node:crypto'
import type { Database } from '../db/scoped.js'
import type { OrganizationScope, Role, User, UserScope } from './scope.js'

/** These queries decide who the caller is, so they run before there is a scope. */
export class Accounts {
  constructor(private readonly db: Database) {}

  async findUserByToken(token: string): Promise<User | null> {
    const user = await this.db
      .unscoped('log-in')
      .selectFrom('user_tokens')
      .innerJoin('users', 'users.id', 'user_tokens.user_id')
      .select(['users.id', 'users.email'])
      .where('hash', '=', hash(token))
      .executeTakeFirst()
    return user ?? null
  }

  /** `null` unless the organization exists and the user is a member. */
  async enterOrganization(scope: UserScope, slug: string): Promise<OrganizationScope | null> {
    const found = await this.db
      .unscoped('membership check')
      .selectFrom('organizations')
      .innerJoin('memberships', 'memberships.org_id', 'organizations.id')
      .select(['id', 'role'])
      .where('slug', '=', slug)
      .where('user_id', '=', scope.user.id)
      .executeTakeFirst()
    return found ? { ...scope, organization: { id: found.id, slug }, role: found.role } : null
  }

  /** Makes the user, the organization and the membership, each unless it exists. */
  enrol(email: string, slug: string, role: Role): Promise<OrganizationScope> {
    return this.db
      .unscoped('enrolment')
      .transaction()
      .execute(async (trx) => {
        const user = await trx
          .insertInto('users')
          .values({ email })
          .onConflict((conflict) => conflict.column('email').doUpdateSet({ email }))
          .returningAll()
          .executeTakeFirstOrThrow()
        const organization = await trx
          .insertInto('organizations')
          .values({ slug })
          .onConflict((conflict) => conflict.column('slug').doUpdateSet({ slug }))
          .returningAll()
          .executeTakeFirstOrThrow()
        await trx
          .insertInto('memberships')
          .values({ org_id: organization.id, user_id: user.id, role })
          .onConflict((conflict) => conflict.columns(['org_id', 'user_id']).doUpdateSet({ role }))
          .execute()
        return { user, organization, role }
      })
  }

  /** Only the token's hash is stored. */
  async issueToken(scope: UserScope, token = randomBytes(24).toString('hex')): Promise<string> {
    await this.db
      .unscoped('token issue')
      .insertInto('user_tokens')
      .values({ hash: hash(token), user_id: scope.user.id })
      .onConflict((conflict) => conflict.doNothing())
      .execute()
    return token
  }
}

function hash(token: string): Buffer {
  return createHash('sha256').update(token).digest()
}
