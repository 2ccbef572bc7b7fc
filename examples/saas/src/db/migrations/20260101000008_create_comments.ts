import { protectTable } from '@fastify-scopes/kysely'
import { uuidV7 } from '@fastify-scopes/resources'
import { type Kysely, sql } from 'kysely'

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('comments')
    .addColumn('org_id', 'uuid', (column) => column.notNull())
    .addColumn('id', 'uuid', (column) => column.defaultTo(uuidV7))
    .addColumn('issue_id', 'uuid', (column) => column.notNull())
    .addColumn('body', 'text', (column) => column.notNull())
    .addColumn('author_id', 'uuid')
    .addColumn('created_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .addColumn('updated_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .addPrimaryKeyConstraint('comments_pkey', ['org_id', 'id'])
    .addForeignKeyConstraint('comments__org_id_fkey', ['org_id'], 'organizations', ['id'], (key) =>
      key.onDelete('cascade'),
    )
    .addForeignKeyConstraint(
      'comments__issue_id_fkey',
      ['org_id', 'issue_id'],
      'issues',
      ['org_id', 'id'],
      (key) => key.onDelete('cascade'),
    )
    .addForeignKeyConstraint('comments__author_id_fkey', ['author_id'], 'users', ['id'], (key) =>
      key.onDelete('set null'),
    )
    .execute()

  await db.schema
    .createIndex('comments__issue_id_idx')
    .on('comments')
    .columns(['org_id', 'issue_id', 'id'])
    .execute()

  await db.schema
    .createIndex('comments__author_id_idx')
    .on('comments')
    .columns(['author_id', 'org_id', 'id'])
    .execute()

  await protectTable(db, 'comments', { organization: 'org_id' })
}

export async function down(db: Kysely<unknown>): Promise<void> {
  await db.schema.dropTable('comments').execute()
}
