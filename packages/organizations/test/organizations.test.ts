import t from 'tap'
import { testInvitations } from './domain/invitations.js'
import { testLookUps } from './domain/look-ups.js'
import { testMembers } from './domain/members.js'
import { testRaces } from './domain/races.js'
import { testSchemas } from './domain/schemas.js'
import { testRoutes } from './http/routes.js'
import { testSetUp } from './http/set-up.js'
import { testWithAuth } from './http/with-auth.js'
import { createWorld } from './support/world.js'
import { testKeys } from './teams/keys.js'
import { testLeaving } from './teams/leaving.js'
import { testRoles } from './teams/roles.js'
import { createTeamsWorld } from './teams/world.js'

const world = await createWorld(t)
const teams = await createTeamsWorld(t)

await t.test('organizations', (t) => testLookUps(t, world))
await t.test('members', (t) => testMembers(t, world))
await t.test('invitations', (t) => testInvitations(t, world))
await t.test('races', (t) => testRaces(t, world))
await t.test("the app's schema", testSchemas)
await t.test('routes', (t) => testRoutes(t, world))
await t.test('set-up', (t) => testSetUp(t, world))
await t.test('with @fastify-scopes/auth', testWithAuth)

await t.test('roles', (t) => testRoles(t, teams, world))
await t.test('keys', (t) => testKeys(t, teams))
await t.test('renaming, export and deletion', (t) => testLeaving(t, teams))
