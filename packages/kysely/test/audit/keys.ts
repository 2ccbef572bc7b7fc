import { A, B, BY_ORG, definitionOf, ids } from './world.js'

const BY_BOTH = { organization: 'org_id', user: 'user_id' }
const DRAFTS = `create table drafts (
  org_id uuid not null, user_id bigint not null, id serial primary key, post_id int, title text
); create index on drafts (user_id)`

export async function checkKeys(t, { mends, passes, within }) {
  await passes(t, 'surrogate keys, and the owner anywhere in a key', {
    sql: `create table notes (
        id text primary key, org_id uuid not null, slug text, unique (slug, org_id),
        public_id uuid default gen_random_uuid() unique, n int generated always as identity unique,
        exclude (org_id with =, slug with =)
      ); create unique index on notes (org_id, lower(slug)) where slug <> ''`,
    protect: { notes: BY_ORG },
  })
  await mends(t, 'unique keys of every shape', {
    sql: `alter table posts add constraint a unique nulls not distinct (slug) deferrable;
      create unique index "b (" on posts (lower(slug) desc) where slug <> 'x';
      create unique index c on posts (slug) include (org_id);
      alter table posts add during tsrange, add constraint d exclude using gist (during with &&),
        add constraint e exclude using hash (slug with =);
      create table codes (code uuid primary key, org_id uuid not null unique)`,
    protect: { codes: BY_ORG },
    finds: ids(
      'unscoped-unique-key',
      'codes.codes_pkey',
      'posts.a',
      'posts."b ("',
      'posts.c',
      'posts.d',
      'posts.e',
    ),
    async proof(t, world) {
      t.equal(await definitionOf(world, 'a'), 'UNIQUE NULLS NOT DISTINCT (org_id, slug) DEFERRABLE')
      await world.execute(`insert into posts (org_id, slug) values ('${B}', 'a')`)
      await t.rejects(world.execute(`insert into posts (org_id, slug) values ('${B}', 'A')`), {
        constraint: 'b (',
      })
    },
  })
  await mends(t, 'a key must hold every scope of its table', {
    sql: `${DRAFTS}; alter table drafts add constraint title unique (org_id, title)`,
    protect: { drafts: BY_BOTH },
    finds: ids('unscoped-unique-key', 'drafts.title'),
  })
  await mends(t, 'a unique key that others refer to', {
    sql: `alter table posts add constraint slug unique (slug);
      alter table comments add slug text constraint near references posts (slug) on update cascade;
      create table imports (slug text references posts (slug))`,
    tables: { imports: 'private' },
    finds: [
      ...ids('unscoped-unique-key', 'posts.slug'),
      ...ids('unscoped-foreign-key', 'comments.near'),
    ],
    async proof(t, world) {
      t.equal(
        await definitionOf(world, 'near'),
        'FOREIGN KEY (org_id, slug) REFERENCES posts(org_id, slug) ON UPDATE CASCADE',
      )
    },
  })

  await mends(t, 'a foreign key without the owner keeps its actions', {
    sql: `alter table comments add parent_id int, add constraint parent foreign key (parent_id)
      references comments on delete set null deferrable initially deferred not valid`,
    finds: ids('unscoped-foreign-key', 'comments.parent'),
    async proof(t, world) {
      t.equal(
        await definitionOf(world, 'parent'),
        'FOREIGN KEY (org_id, parent_id) REFERENCES comments(org_id, id) ON DELETE SET NULL (parent_id) DEFERRABLE INITIALLY DEFERRED',
      )
    },
  })
  await mends(t, 'owner columns that are present but not paired', {
    sql: `create table files (org_id uuid, id uuid, primary key (org_id, id));
      alter table comments add file_id uuid, add other_org uuid,
        add constraint other foreign key (other_org, post_id) references posts,
        add constraint swapped foreign key (file_id, org_id) references files`,
    protect: { files: BY_ORG },
    finds: ids('unscoped-foreign-key', 'comments.other', 'comments.swapped'),
    async proof(t, world) {
      t.equal(
        await definitionOf(world, 'swapped'),
        'FOREIGN KEY (org_id, file_id) REFERENCES files(org_id, id)',
      )
      await t.rejects(world.execute(`insert into comments (org_id, post_id) values ('${A}', 2)`), {
        constraint: 'other',
      })
    },
  })
  await mends(t, 'from a shared table, or one that lacks a scope', {
    sql: `${DRAFTS}; alter table plans add comment_id int constraint shared references comments;
      alter table comments add draft_id int constraint fewer references drafts;
      create table stars (user_id bigint primary key, org_id uuid, post_id int,
        constraint chosen foreign key (org_id, post_id) references posts)`,
    protect: { drafts: BY_BOTH, stars: { user: 'user_id' } },
    finds: ids('unscoped-foreign-key', 'comments.fewer', 'plans.shared', 'stars.chosen'),
  })
  await passes(t, 'references that no scope can misuse, and a scope’s own table', {
    sql: `${DRAFTS}; alter table drafts add foreign key (post_id, org_id) references posts (id, org_id);
      create table users (id bigint primary key, email text unique); create table imports (comment_id int references comments);
      alter table posts add plan_id int references plans, add author_id bigint references users`,
    protect: {
      drafts: BY_BOTH,
      users: { user: 'id' },
      organizations: { organization: 'id' },
      imports: 'private',
    },
  })
  await mends(t, 'a second reference to the scope’s own table', {
    sql: 'alter table posts add partner_id uuid constraint partner references organizations',
    protect: { organizations: { organization: 'id' } },
    finds: ids('unscoped-foreign-key', 'posts.partner'),
  })
  await mends(t, 'a key that was never validated', {
    sql: 'alter table comments add constraint post foreign key (org_id, post_id) references posts not valid',
    finds: ids('unvalidated-foreign-key', 'comments.post'),
  })
  await t.test('the index of a cancelled build does not pass for the new key', (t) =>
    within(
      { sql: 'create unique index slug on posts (slug)' },
      async ({ audit, asAdmin, execute }) => {
        const build = (await audit())[0].steps[0].replace(' concurrently', '')
        await execute(build)
        await asAdmin(
          `update pg_index set indisvalid = false where indexrelid::regclass::text like '%slug_key%'`,
        )
        await t.rejects(execute(build), { code: '42P07' })
      },
    ),
  )
  await t.test('rows that already cross scopes are kept, and reported next', (t) =>
    within(
      {
        sql: 'alter table comments add parent_id int default 1 constraint parent references comments',
      },
      async ({ audit, execute }) => {
        await execute((await audit())[0].sql.replace(' concurrently', ''))
        await execute((await audit())[0].sql)
        const [next, ...others] = await audit()
        t.same([next.id, others], ['unvalidated-foreign-key:public.comments.parent', []])
        await t.rejects(execute(next.sql), { code: '23503', constraint: 'parent' })
      },
    ),
  )
}
