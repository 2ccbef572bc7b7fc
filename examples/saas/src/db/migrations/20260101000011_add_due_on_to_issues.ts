import type { Kysely } from 'kysely'

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema.alterTable('issues').addColumn('due_on', 'date').execute()

  await db.schema
    .createIndex('issues__due_on_idx')
    .on('issues')
    .columns(['org_id', 'due_on', 'id'])
    .execute()
}

export async function down(db: Kysely<unknown>): Promise<void> {
  await db.schema.alterTable('issues').dropColumn('due_on').execute()
}
