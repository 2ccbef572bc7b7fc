import t from 'tap'
import { PGBOUNCER } from '../../kysely/test/support/pgbouncer.js'
import { checkFairness } from './machines/fairness.js'
import { checkLostMigration, migrateAtOnce, startPooler } from './machines/migrations.js'
import { checkOutages, checkOverload, checkShutdown } from './machines/outages.js'
import { checkPartitions } from './machines/partitions.js'
import { startPostgres } from './machines/postgres.js'
import { checkSharing } from './machines/sharing.js'
import { logIn, seedTenants } from './machines/tenants.js'

const TENANTS = 200

const postgres = await startPostgres(t)

const through = PGBOUNCER ? 'through PgBouncer' : 'directly, for want of PgBouncer'
await t.test(`two instances migrate at once as a superuser, ${through}`, async (t) => {
  const { superuserUrl } = await postgres.createDatabase('by_superuser')
  await migrateAtOnce(t, PGBOUNCER ? await startPooler(t, superuserUrl) : superuserUrl)
})

await t.test('an instance that loses its connection while it migrates says so', async (t) => {
  await checkLostMigration(t, (await postgres.createDatabase('interrupted')).url)
})

await t.test('two instances on one Postgres', async (t) => {
  const instances = await migrateAtOnce(t, postgres.url)
  const [ada, bob, ...tenants] = await seedTenants(postgres.url, TENANTS + 2)
  await Promise.all(
    [[ada, bob], tenants.slice(0, TENANTS / 2), tenants.slice(TENANTS / 2)].map(async (group) => {
      for (const tenant of group) await logIn(instances, tenant)
    }),
  )

  await t.test('share', (t) => checkSharing(t, instances, [ada, bob]))
  await t.test('be fair', (t) => checkFairness(t, postgres.url, instances[0], tenants))
  await t.test('under load', (t) => checkOutages(t, postgres, instances, tenants))
  await t.test('shut down', (t) => checkShutdown(t, instances, bob))
})

await t.test('an overloaded Postgres counts as an outage', (t) => checkOverload(t, postgres.url))

await t.test('hash-partitioned tables', (t) => checkPartitions(t, postgres))
