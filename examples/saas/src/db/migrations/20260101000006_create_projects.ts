import { protectTable } from '@fastify-scopes/kysely'
import { searchable, uuidV7 } from '@fastify-scopes/resources'
import { type Kysely, sql } from 'kysely'

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('projects')
    .addColumn('org_id', 'uuid', (column) => column.notNull())
    .addColumn('id', 'uuid', (column) => column.defaultTo(uuidV7))
    .addColumn('name', 'varchar(255)', (column) => column.notNull())
    .addColumn('description', 'text')
    .addColumn('created_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .addColumn('updated_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .addPrimaryKeyConstraint('projects_pkey', ['org_id', 'id'])
    .addForeignKeyConstraint('projects__org_id_fkey', ['org_id'], 'organizations', ['id'], (key) =>
      key.onDelete('cascade'),
    )
    .addUniqueConstraint('projects__name_key', ['org_id', 'name'])
    .execute()

  await db.schema
    .createIndex('projects__name_search')
    .on('projects')
    .using('gin')
    .expression(searchable('name'))
    .execute()

  await protectTable(db, 'projects', { organization: 'org_id' })
}

export async function down(db: Kysely<unknown>): Promise<void> {
  await db.schema.dropTable('projects').execute()
}
