import '../support/database.js'
import t from 'tap'
import { Scope } from '../../src/accounts/scope.js'
import { organizationScopeFixture } from '../support/organizations.js'

t.test('Scope.for takes an organization by id or slug, with or without a member', async (t) => {
  const scope = await organizationScopeFixture()
  const { user, organization } = scope

  for (const org of [organization.id, organization.slug]) {
    t.strictSame(await Scope.for({ user: user.email, org }), scope)
    t.strictSame(await Scope.for({ org }), { organization, can: scope.can })
  }
})

t.test('Scope.for refuses an unknown organization, and a user who is no member', async (t) => {
  const { organization } = await organizationScopeFixture()
  const { user } = await organizationScopeFixture()

  await t.rejects(Scope.for({ org: 'nowhere' }), /No organization has/)
  await t.rejects(Scope.for({ user: user.id, org: organization.id }), /is not a member/)
})
