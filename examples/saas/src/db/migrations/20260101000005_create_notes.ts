import { protectTable } from '@fastify-scopes/kysely'
import { uuidV7 } from '@fastify-scopes/resources'
import { type Kysely, sql } from 'kysely'

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('notes')
    .addColumn('user_id', 'uuid', (column) => column.notNull())
    .addColumn('id', 'uuid', (column) => column.defaultTo(uuidV7))
    .addColumn('title', 'varchar(255)', (column) => column.notNull())
    .addColumn('body', 'text', (column) => column.notNull())
    .addColumn('created_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .addColumn('updated_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .addPrimaryKeyConstraint('notes_pkey', ['user_id', 'id'])
    .addForeignKeyConstraint('notes__user_id_fkey', ['user_id'], 'users', ['id'], (key) =>
      key.onDelete('cascade'),
    )

    .execute()

  await protectTable(db, 'notes', { user: 'user_id' })
}

export async function down(db: Kysely<unknown>): Promise<void> {
  await db.schema.dropTable('notes').execute()
}
