import { access, protectTable } from '@fastify-scopes/kysely'
import { type Kysely, sql } from 'kysely'

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('users')
    .addColumn('id', 'uuid', (column) => column.primaryKey().defaultTo(sql`gen_random_uuid()`))
    .addColumn('email', 'text', (column) => column.notNull().unique())
    .addColumn('hashed_password', 'text')
    .addColumn('confirmed_at', 'timestamptz')
    .addColumn('created_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .addColumn('updated_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .addCheckConstraint('users__email_check', sql`email = lower(email)`)
    .execute()

  await db.schema
    .createTable('users_tokens')
    .addColumn('id', 'uuid', (column) => column.primaryKey().defaultTo(sql`gen_random_uuid()`))
    .addColumn('user_id', 'uuid', (column) =>
      column.notNull().references('users.id').onDelete('cascade'),
    )
    .addColumn('kind', 'text', (column) => column.notNull())
    .addColumn('token_hash', 'bytea', (column) => column.unique())
    .addColumn('name', 'text')
    .addColumn('sent_to', 'text')
    .addColumn('expires_at', 'timestamptz')
    .addColumn('created_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .execute()
  for (const column of ['user_id', 'expires_at']) {
    await db.schema
      .createIndex(`users_tokens__${column}_idx`)
      .on('users_tokens')
      .column(column)
      .execute()
  }

  await protectTable(db, 'users', access({ read: { user: 'id' }, columns: ['id', 'email'] }))
  await protectTable(db, 'users_tokens', 'private')
}

export async function down(db: Kysely<unknown>): Promise<void> {
  await db.schema.dropTable('users_tokens').execute()
  await db.schema.dropTable('users').execute()
}
