import { PgInstrumentation } from '@opentelemetry/instrumentation-pg'
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base'
import { sql } from 'kysely'
import pg from 'pg'
import { bothLocks, run, snapshot } from '../support/database.js'
import { collect, rawIds } from '../support/lock-two.js'
import { acme, SEED } from '../support/schema.js'

const { query } = pg.Client.prototype
const isOurs = (config) => typeof config.submit === 'function'

/** Each takes the place of `client.query`, and hands on something other than what it was given. */
const COPYING = {
  'a copy': function (config) {
    return query.call(this, { ...config })
  },
  'a copy with comments': function (config) {
    return query.call(this, { ...config, text: `/* a */ ${config.text} -- b` })
  },
  'the text alone, later': async function (config) {
    await query.call(this, "set application_name = 'wrapped'")
    return query.call(this, config.text)
  },
}

export async function testWrappers(t, { owner, connect, url }) {
  const before = await snapshot(owner)
  const open = (Client, options) =>
    bothLocks(connect({ pool: new pg.Pool({ connectionString: url, Client, ...options }) })).for(
      acme,
    )
  const wrapped = (wrapper) =>
    class extends pg.Client {
      query(...call) {
        const wraps = isOurs(call[0]) && /posts/.test(call[0].text)
        return (wraps ? wrapper : query).apply(this, call)
      }
    }

  async function staysScoped(t, own, { streams = true } = {}) {
    t.same(await rawIds(own), [1, 2, 3])
    const { rows } = await sql`select id from posts where id > ${2}`.execute(own)
    t.same(rows, [{ id: 3 }], 'with a parameter')
    t.same(await own.transaction().execute(rawIds), [1, 2, 3], 'in a transaction')
    if (streams) t.equal((await collect(own.selectFrom('posts').select('id').stream(2))).length, 3)
    await t.rejects(run(own, 'select 1 / 0 from posts'), { code: '22012' })
    t.equal((await sql`delete from posts`.execute(own)).numAffectedRows, 3n)
    t.same((await snapshot(owner)).foreign, before.foreign)
    await run(owner, SEED)
  }

  await t.test('OpenTelemetry with sqlcommenter', async (t) => {
    const exporter = new InMemorySpanExporter()
    const instrumentation = new PgInstrumentation({
      enabled: false,
      addSqlCommenterCommentToQueries: true,
    })
    instrumentation.setTracerProvider(
      new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
    )
    // `pg` is loaded already, so the patch is applied by hand, to a class of its own.
    class Client extends pg.Client {}
    Object.assign(Client.prototype, { query, connect: pg.Client.prototype.connect })
    instrumentation.getModuleDefinitions()[0].patch({ Client })
    await staysScoped(t, open(Client))
    await staysScoped(t, open(Client, { pipeline: true }), { streams: false })
    const texts = exporter.getFinishedSpans().map(({ attributes }) => attributes['db.query.text'])
    t.ok(texts.includes('delete from posts'), 'a span shows the SQL')
    t.ok(texts.includes('select "id" from "posts" where "posts"."org_id" = $1'), "and a stream's")
  })

  for (const [name, wrapper] of Object.entries(COPYING)) {
    const quiet = function (config) {
      wrapper.call(this, config)?.catch(() => {})
    }
    await t.test(name, (t) => staysScoped(t, open(wrapped(quiet))))
  }

  await t.test('other words are refused', async (t) => {
    const shouting = function ({ text, callback }) {
      return query.call(this, text.toUpperCase(), callback)
    }
    await t.rejects(run(open(wrapped(shouting)), 'delete from posts'), {
      code: 'FST_SCOPES_WRAPPED_CLIENT',
    })
    t.same(await snapshot(owner), before)
  })

  await t.test('a retry of the text alone does not run', async (t) => {
    let retried = null
    const retrying = function ({ text }) {
      retried = query.call(this, text).catch(() => query.call(this, text).catch(String))
    }
    await t.rejects(run(open(wrapped(retrying)), 'update posts set org_id = 2'))
    t.match(await retried, /not queryable/)
    t.same(await snapshot(owner), before)
  })
}
