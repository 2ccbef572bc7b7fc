import { protectTable } from '@fastify-scopes/kysely'
import { uuidV7 } from '@fastify-scopes/resources'
import { type Kysely, sql } from 'kysely'

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('labels')
    .addColumn('org_id', 'uuid', (column) => column.notNull())
    .addColumn('id', 'uuid', (column) => column.defaultTo(uuidV7))
    .addColumn('name', 'varchar(255)', (column) => column.notNull())
    .addColumn('created_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .addColumn('updated_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .addPrimaryKeyConstraint('labels_pkey', ['org_id', 'id'])
    .addForeignKeyConstraint('labels__org_id_fkey', ['org_id'], 'organizations', ['id'], (key) =>
      key.onDelete('cascade'),
    )
    .addUniqueConstraint('labels__name_key', ['org_id', 'name'])
    .execute()

  await protectTable(db, 'labels', { organization: 'org_id' })
}

export async function down(db: Kysely<unknown>): Promise<void> {
  await db.schema.dropTable('labels').execute()
}
