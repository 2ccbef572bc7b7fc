import { protectTable } from '@fastify-scopes/kysely'
import { type Kysely, sql } from 'kysely'

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('organization_keys')
    .addColumn('org_id', 'uuid', (column) =>
      column.notNull().references('organizations.id').onDelete('cascade'),
    )
    .addColumn('id', 'uuid', (column) => column.defaultTo(sql`gen_random_uuid()`))
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('role', 'text', (column) => column.notNull())
    .addColumn('token_hash', 'bytea', (column) => column.notNull())
    .addColumn('last_used_at', 'timestamptz')
    .addColumn('created_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .addPrimaryKeyConstraint('organization_keys_pkey', ['org_id', 'id'])
    .execute()
  await db.schema
    .createIndex('organization_keys__token_hash_idx')
    .on('organization_keys')
    .column('token_hash')
    .execute()

  await protectTable(db, 'organization_keys', { organization: 'org_id' })
}

export async function down(db: Kysely<unknown>): Promise<void> {
  await db.schema.dropTable('organization_keys').execute()
}
