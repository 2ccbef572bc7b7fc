import { protectTable } from '@fastify-scopes/kysely'
import type { Kysely } from 'kysely'

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('issue_labels')
    .addColumn('org_id', 'uuid', (column) => column.notNull())
    .addColumn('issue_id', 'uuid')
    .addColumn('label_id', 'uuid')
    .addPrimaryKeyConstraint('issue_labels_pkey', ['org_id', 'issue_id', 'label_id'])
    .addForeignKeyConstraint(
      'issue_labels__issue_id_fkey',
      ['org_id', 'issue_id'],
      'issues',
      ['org_id', 'id'],
      (key) => key.onDelete('cascade'),
    )
    .addForeignKeyConstraint(
      'issue_labels__label_id_fkey',
      ['org_id', 'label_id'],
      'labels',
      ['org_id', 'id'],
      (key) => key.onDelete('cascade'),
    )
    .execute()

  await db.schema
    .createIndex('issue_labels__label_id_idx')
    .on('issue_labels')
    .columns(['org_id', 'label_id', 'issue_id'])
    .execute()

  await protectTable(db, 'issue_labels', { organization: 'org_id' })
}

export async function down(db: Kysely<unknown>): Promise<void> {
  await db.schema.dropTable('issue_labels').execute()
}
