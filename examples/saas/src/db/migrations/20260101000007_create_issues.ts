import { addClearedReference, protectTable } from '@fastify-scopes/kysely'
import { searchable, uuidV7 } from '@fastify-scopes/resources'
import { type Kysely, sql } from 'kysely'

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('issues')
    .addColumn('org_id', 'uuid', (column) => column.notNull())
    .addColumn('id', 'uuid', (column) => column.defaultTo(uuidV7))
    .addColumn('project_id', 'uuid', (column) => column.notNull())
    .addColumn('title', 'varchar(255)', (column) => column.notNull())
    .addColumn('body', 'text')
    .addColumn('state', 'text', (column) => column.notNull().defaultTo('open'))
    .addColumn('assignee_id', 'uuid')
    .addColumn('author_id', 'uuid')
    .addColumn('created_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .addColumn('updated_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .addPrimaryKeyConstraint('issues_pkey', ['org_id', 'id'])
    .addForeignKeyConstraint('issues__org_id_fkey', ['org_id'], 'organizations', ['id'], (key) =>
      key.onDelete('cascade'),
    )
    .addForeignKeyConstraint(
      'issues__project_id_fkey',
      ['org_id', 'project_id'],
      'projects',
      ['org_id', 'id'],
      (key) => key.onDelete('cascade'),
    )
    .addCheckConstraint('issues__state_check', sql`"state" in ('open', 'in_progress', 'done')`)
    .addForeignKeyConstraint('issues__author_id_fkey', ['author_id'], 'users', ['id'], (key) =>
      key.onDelete('set null'),
    )
    .execute()

  await db.schema
    .createIndex('issues__project_id_idx')
    .on('issues')
    .columns(['org_id', 'project_id', 'id'])
    .execute()

  await db.schema
    .createIndex('issues__title_search')
    .on('issues')
    .using('gin')
    .expression(searchable('title'))
    .execute()

  await db.schema
    .createIndex('issues__body_search')
    .on('issues')
    .using('gin')
    .expression(searchable('body'))
    .execute()

  await db.schema
    .createIndex('issues__state_idx')
    .on('issues')
    .columns(['org_id', 'state', 'id'])
    .execute()

  // A member who leaves is taken off the row.
  await addClearedReference(db, 'issues', {
    name: 'issues__assignee_id_fkey',
    owner: 'org_id',
    column: 'assignee_id',
    to: 'memberships.user_id',
  })

  await db.schema
    .createIndex('issues__assignee_id_idx')
    .on('issues')
    .columns(['org_id', 'assignee_id', 'id'])
    .execute()

  await db.schema
    .createIndex('issues__author_id_idx')
    .on('issues')
    .columns(['author_id', 'org_id', 'id'])
    .execute()

  await protectTable(db, 'issues', { organization: 'org_id' })
}

export async function down(db: Kysely<unknown>): Promise<void> {
  await db.schema.dropTable('issues').execute()
}
