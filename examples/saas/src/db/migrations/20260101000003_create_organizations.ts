import { access, anyOf, protectTable, through } from '@fastify-scopes/kysely'
import { type Kysely, sql } from 'kysely'

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('organizations')
    .addColumn('id', 'uuid', (column) => column.primaryKey().defaultTo(sql`gen_random_uuid()`))
    .addColumn('name', 'varchar(255)', (column) => column.notNull())
    .addColumn('slug', 'varchar(63)', (column) => column.notNull().unique())
    .addColumn('created_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .addColumn('updated_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .execute()

  await db.schema
    .createTable('memberships')
    .addColumn('org_id', 'uuid', (column) =>
      column.notNull().references('organizations.id').onDelete('cascade'),
    )
    // No cascade: deleting a user must not take an organization's last owner with it.
    .addColumn('user_id', 'uuid', (column) => column.notNull().references('users.id'))
    .addColumn('role', 'text', (column) => column.notNull())
    .addColumn('created_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .addPrimaryKeyConstraint('memberships_pkey', ['org_id', 'user_id'])
    .execute()
  await db.schema
    .createIndex('memberships__user_id_idx')
    .on('memberships')
    .column('user_id')
    .execute()

  await db.schema
    .createTable('invitations')
    .addColumn('org_id', 'uuid', (column) =>
      column.notNull().references('organizations.id').onDelete('cascade'),
    )
    .addColumn('id', 'uuid', (column) => column.defaultTo(sql`gen_random_uuid()`))
    .addColumn('email', 'text', (column) => column.notNull())
    .addColumn('role', 'text', (column) => column.notNull())
    .addColumn('token_hash', 'bytea', (column) => column.notNull())
    .addColumn('invited_by', 'uuid', (column) => column.notNull())
    .addColumn('expires_at', 'timestamptz', (column) => column.notNull())
    .addColumn('created_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
    .addPrimaryKeyConstraint('invitations_pkey', ['org_id', 'id'])
    .addUniqueConstraint('invitations__email_key', ['org_id', 'email'])
    .addForeignKeyConstraint(
      'invitations__invited_by_fkey',
      ['org_id', 'invited_by'],
      'memberships',
      ['org_id', 'user_id'],
      (key) => key.onDelete('cascade'),
    )
    .execute()
  for (const column of ['token_hash', 'expires_at']) {
    await db.schema
      .createIndex(`invitations__${column}_idx`)
      .on('invitations')
      .column(column)
      .execute()
  }

  await protectTable(db, 'organizations', access({ read: { organization: 'id' } }))
  await protectTable(db, 'memberships', { organization: 'org_id' })
  await protectTable(db, 'invitations', { organization: 'org_id' })
  await protectTable(
    db,
    'users',
    access({
      read: anyOf({ user: 'id' }, through({ id: 'memberships.user_id' })),
      columns: ['id', 'email'],
    }),
  )
}

export async function down(db: Kysely<unknown>): Promise<void> {
  await protectTable(db, 'users', access({ read: { user: 'id' }, columns: ['id', 'email'] }))
  await db.schema.dropTable('invitations').execute()
  await db.schema.dropTable('memberships').execute()
  await db.schema.dropTable('organizations').execute()
}
