import { createRequire } from 'node:module'
import {
  CamelCasePlugin,
  DeduplicateJoinsPlugin,
  HandleEmptyInListsPlugin,
  OperationNodeTransformer,
  ParseJSONResultsPlugin,
  pushValueIntoList,
  replaceWithNoncontingentExpression,
  sql,
} from 'kysely'
import t from 'tap'
import { scopeDatabase } from '../src/index.js'
import { run, seededDatabase } from './support/database.js'
import { acme, rival, SEED, scopes, tables } from './support/schema.js'

const { owner, connect } = await seededDatabase(t)
const kysely = connect()
const titles = async (handle, table = 'posts') =>
  (await handle.selectFrom(table).select('title').orderBy('id').execute()).map((it) => it.title)
const OWN = ['one', 'two', 'three']
const UNDECLARED = { code: 'FST_SCOPES_UNDECLARED_TABLE' }

const camel = (it) => it.withPlugin(new CamelCasePlugin())
const commonJs = createRequire(import.meta.url)('kysely-0.28')
const inPublic = (it) => it.withSchema('public')
const asIs = (it) => it

function renaming(from, to) {
  class Renamer extends OperationNodeTransformer {
    transformIdentifier(node) {
      return node.name === from ? { ...node, name: to } : node
    }
  }
  return {
    transformQuery: ({ node }) => new Renamer().transformNode(node),
    transformResult: async ({ result }) => result,
  }
}

for (const rowLevelSecurity of [false, true]) {
  t.test(rowLevelSecurity ? 'both locks' : 'lock 1', async (t) => {
    const scoped = (base, declared = tables) =>
      scopeDatabase(base, { scopes, tables: declared, rowLevelSecurity })
    const db = scoped(kysely)
    t.beforeEach(() => run(owner, SEED))

    t.test('CamelCasePlugin and withSchema work wherever they are added', async (t) => {
      const placements = {
        base: [camel, asIs],
        handle: [asIs, camel],
        "a CommonJS app's copies": [
          (it) => it.withPlugin(new commonJs.CamelCasePlugin()),
          (it) => it.withPlugin(new commonJs.WithSchemaPlugin('public')),
        ],
        'base and handle': [camel, camel],
        'base, schema on the handle': [camel, inPublic],
        'handle, schema on the base': [inPublic, camel],
        'base, before the schema': [(it) => inPublic(camel(it)), asIs],
        'base, after the schema': [(it) => camel(inPublic(it)), asIs],
        'handle, before the schema': [asIs, (it) => inPublic(camel(it))],
        'handle, after the schema': [asIs, (it) => camel(inPublic(it))],
      }
      const spellings = [{ post_tags: 'organization' }, { postTags: { organization: 'orgId' } }]
      for (const [name, [onBase, onHandle]] of Object.entries(placements)) {
        for (const declared of spellings) {
          const handle = onHandle(scoped(onBase(kysely), declared).for(acme))
          const insert = (row) => handle.insertInto('postTags').values(row).execute()
          await insert({ tagName: 'added' })
          await t.rejects(insert({ orgId: 2 }), { code: 'FST_SCOPES_FOREIGN_OWNER' })
          const move = handle.updateTable('postTags').set({ orgId: 2 })
          await t.rejects(move.execute(), { code: 'FST_SCOPES_OWNER_UPDATE' })
          await handle.deleteFrom('postTags').where('tagName', '=', 'added').execute()
          t.strictSame(
            await handle.selectFrom('postTags').select(['orgId', 'tagName']).execute(),
            [{ orgId: 1, tagName: 'news' }],
            `${name}, declared as ${Object.keys(declared)}`,
          )
        }
      }
    })

    t.test('removing the plugins of the base leaves the scope', async (t) => {
      const handle = scoped(camel(kysely), { postTags: { organization: 'orgId' } }).for(acme)
      const tags = handle.withoutPlugins().selectFrom('post_tags').select('tag_name')
      t.strictSame(await tags.execute(), [{ tag_name: 'news' }])
    })

    t.test('two spellings of one table are refused', async (t) => {
      const twice = { postTags: 'shared', post_tags: 'private' }
      t.throws(() => scoped(camel(kysely), twice), /both name "post_tags"/)
    })

    t.test('tables of one name in two schemas are told apart', async (t) => {
      const archived = scoped(kysely.withSchema('archive')).for(acme)
      t.strictSame(await titles(db.for(acme), 'archive.posts'), ['old'])
      t.strictSame(await titles(db.for(acme).withSchema('archive')), ['old'])
      t.strictSame(await titles(archived), ['old'])
      t.strictSame(await titles(archived.withSchema('public')), OWN)
      t.strictSame(await titles(archived.withoutPlugins()), OWN)
    })

    t.test('a bare declaration covers public and the schema of withSchema, no other', async (t) => {
      t.strictSame(await titles(db.for(acme), 'public.posts'), OWN)
      const qualified = scoped(kysely, { 'public.posts': 'organization' })
      t.strictSame(await titles(qualified.for(acme)), OWN)
      const bare = scoped(kysely, { posts: { organization: 'tenant' } }).for(acme)
      await t.rejects(titles(bare, 'archive.posts'), UNDECLARED)
      t.strictSame(await titles(bare.withSchema('archive')), ['old'])
      await t.rejects(titles(bare, 'archive.posts'), UNDECLARED, 'the first handle is unchanged')
    })

    t.test('a table is judged by the name that another plugin gives it', async (t) => {
      const renamed = (to) => db.for(acme).withPlugin(renaming('plans', to))
      t.strictSame(await titles(renamed('posts'), 'plans'), OWN)
      await t.rejects(titles(renamed('tokens'), 'plans'), { code: 'FST_SCOPES_PRIVATE_TABLE' })
      await t.rejects(titles(renamed('undeclared'), 'plans'), UNDECLARED)
    })

    t.test("a plugin does not strip a subquery of its handle's scope", async (t) => {
      const inner = camel(db.for(rival)).selectFrom('posts').selectAll().as('p')
      t.strictSame(await titles(inPublic(camel(db.for(acme))), inner), [])
      await t.rejects(titles(inPublic(camel(kysely)), inner), {
        code: 'FST_SCOPES_SCOPED_SUBQUERY',
      })
    })

    t.test("Kysely's other plugins work on the base and on the handle", async (t) => {
      const everywhere = (plugin) => [
        scoped(kysely.withPlugin(plugin)).for(acme),
        db.for(acme).withPlugin(plugin),
      ]
      for (const handle of everywhere(new ParseJSONResultsPlugin())) {
        const list = handle
          .selectFrom('posts')
          .select(sql`json_agg(id order by id)::text`.as('ids'))
        t.strictSame(await list.execute(), [{ ids: [1, 2, 3] }])
      }
      for (const handle of everywhere(new DeduplicateJoinsPlugin())) {
        const comments = handle.selectFrom('comments').selectAll().as('c')
        const join = (query) => query.innerJoin(comments, 'c.post_id', 'posts.id')
        const joined = join(join(handle.selectFrom('posts')))
          .select('c.id')
          .orderBy('c.id')
        t.strictSame(await joined.execute(), [{ id: 11 }, { id: 12 }])
      }
      for (const strategy of [replaceWithNoncontingentExpression, pushValueIntoList('none')]) {
        for (const handle of everywhere(new HandleEmptyInListsPlugin({ strategy }))) {
          const all = handle.selectFrom('posts').select('id')
          t.equal((await all.where('title', 'in', []).execute()).length, 0)
          t.equal((await all.where('title', 'not in', []).execute()).length, 3)
        }
      }
    })
  })
}
