import { type Kysely, sql } from 'kysely'

// Neither table has an owner column.
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    alter table posts add unique (id);
    create table comments (
      id bigint generated always as identity primary key,
      post_id bigint not null references posts (id) on delete cascade,
      text text not null
    );
    create index on comments (post_id);
    create table likes (
      comment_id bigint references comments on delete cascade,
      user_id uuid references users on delete cascade,
      primary key (comment_id, user_id)
    );
  `.execute(db)
}
