import './support/database.js'
import t from 'tap'
import { organizations } from '../src/accounts/organizations.js'
import { getLabel, getMilestone } from '../src/tracker/index.js'
import { labelFixture } from './support/fixtures/labels.js'
import { milestoneFixture } from './support/fixtures/milestones.js'
import { memberScopeFixture, organizationScopeFixture } from './support/organizations.js'

t.test('a member who is removed is taken off a new table, and off a new field', async (t) => {
  const scope = await organizationScopeFixture()
  const { user } = await memberScopeFixture(scope)
  const milestone = await milestoneFixture(scope, { lead_id: user.id })
  const label = await labelFixture(scope, { keeper_id: user.id })
  await organizations.removeMember(scope, user.id)
  t.strictSame(await getMilestone(scope, milestone.id), { ...milestone, lead_id: null })
  t.strictSame(await getLabel(scope, label.id), { ...label, keeper_id: null })

  // These stay for the rollback.
  await labelFixture(scope, { keeper_id: scope.user.id })
})
