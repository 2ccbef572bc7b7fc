import { type Kysely, sql } from 'kysely'

// Tables as other tools and years leave them.
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create type mood as enum ('calm', 'it''s \${odd}');
    create domain code as varchar(6) not null;
    create table projects (
      id serial primary key,
      org_id uuid not null references organizations on delete cascade,
      creator_id uuid references users on delete set null,
      name text not null,
      key code,
      budget numeric(6, 2) check (budget >= 0),
      public boolean not null default true,
      archived boolean not null,
      api_token text not null default md5(random()::text),
      search tsvector,
      created_at timestamp not null,
      updated_at timestamp(3),
      constraint "one key" unique (org_id, key)
    );
    create unique index on projects (org_id, lower(name));
    create table tickets (
      ticket_id uuid primary key,
      project_id integer not null references projects,
      parent_id uuid references tickets,
      assignee_id uuid references users,
      title varchar(80) not null unique,
      status varchar(10) not null default 'open' check (status in ('open', 'done')),
      rank smallint not null default -1,
      mood mood,
      moods mood[] not null default '{}',
      due timestamp,
      extra json not null default '{"a": [1]}',
      length integer generated always as (length(title)) stored
    );
    create index on tickets (project_id);
    create table remarks (
      id text primary key default gen_random_uuid(),
      ticket_id uuid not null references tickets on delete cascade,
      body text not null,
      password_hash text not null
    );
    create index on remarks (ticket_id);
    create table sites (
      id bigint generated always as identity primary key,
      user_id uuid references users on delete cascade,
      org_id uuid references organizations on delete cascade,
      host char(12)
    )`.execute(db)
}
