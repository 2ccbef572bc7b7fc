import { until } from '../support/lock-two.js'

/** An app that does not know the column goes on writing. */
export const LIVE = {
  async 'rows and parents are written between the batches'(t, { add, sql, wrong, isRequired }) {
    let turn = 0
    const write = () => {
      turn++
      return sql(`insert into issues (project_id) values (${1 + (turn % 10)});
        insert into comments (issue_id) values (${turn}), (${1000 - turn});
        update issues set project_id = 1 + project_id % 10 where id in (${turn}, ${990 - turn});
        update comments set issue_id = issue_id + 1 where id in (${turn + 20}, ${950 - turn});
        update projects set org_id = org_id + 1 where id = ${1 + (turn % 10)}`)
    }
    for (const table of ['comments', 'issues']) {
      t.match(await add(table, { batchSize: 100, onProgress: write }), { ownerless: 0 })
      await write()
      t.equal(await wrong(table), 0, table)
      t.equal(await isRequired(table), true)
    }
    t.ok(turn > 8)
    t.equal(await wrong('comments'), 0)
  },

  async 'writers run beside it from start to end'(t, { add, sql, wrong }) {
    const writes = [
      (n) => `insert into comments (issue_id) values (${1 + (n % 20)})`,
      (n) => `update issues set project_id = ${1 + (n % 7)} where id = ${1 + (n % 20)}`,
      (n) => `update projects set org_id = ${n} where id = ${1 + (n % 7)}`,
    ]
    let isDone = false
    const writers = writes.map(async (write) => {
      for (let n = 0; n < 20_000 && (!isDone || n < 50); n++) await sql(write(n))
    })
    const adding = add('comments', { batchSize: 100 }).finally(() => (isDone = true))
    await Promise.all([adding, ...writers])
    t.equal(await wrong('comments'), 0)
  },

  async 'two writes that cross leave each row with its owner'(t, world) {
    const { add, sql, begin, blocked, wrong } = world
    await sql('alter table issues drop constraint issues_project_id_fkey')
    await add('comments')
    const insert = 'insert into comments (issue_id) values (1)'
    const moveIssue = 'update issues set project_id = 2 where id = 1'
    const give = (id) => `update projects set org_id = org_id + 10 where id = ${id}`
    const pairs = [
      [insert, give(1)],
      [insert, moveIssue],
      ['update comments set issue_id = 2 where id = 3', give(2)],
      [moveIssue, give(1)],
      [moveIssue, give(2)],
    ]
    for (const [first, second] of pairs.flatMap((it) => [it, it.toReversed()])) {
      await sql(`update issues set project_id = 1 where id = 1;
        update comments set issue_id = 3 where id = 3`)
      const open = await begin(first)
      const crossing = sql(second)
      await blocked()
      await open.commit()
      await crossing
      t.equal(await wrong('comments'), 0, `${first}, then ${second}`)
    }
  },

  async 'a row that an old snapshot left behind is filled anew when set to null'(t, world) {
    const { add, sql, begin, wrong } = world
    await add('issues')
    const open = await begin('set transaction isolation level repeatable read; select')
    await sql('insert into issues (project_id) values (1)')
    await open.run('update projects set org_id = 5 where id = 1')
    await open.commit()
    await sql('update issues set org_id = null where id = 1001')
    t.equal(await wrong('issues'), 0)
  },

  async 'a batch does not fill in an owner that the parent is losing'(t, world) {
    const { add, begin, blocked, wrong } = world
    await t.rejects(
      add('issues', { batchSize: 1, onProgress: () => Promise.reject(Error('stop')) }),
    )
    const open = await begin('update projects set org_id = null where id = 1')
    const adding = add('issues')
    await blocked()
    await open.commit()
    t.match(await adding, { ownerless: 100 })
    t.equal(await wrong('issues'), 0)
  },

  async 'a long transaction holds it up, and it holds up no writer'(t, world) {
    const { add, sql, begin, blocked, wrong } = world
    const open = await begin('select from issues')
    const adding = add('issues')
    await blocked()
    await sql('insert into issues (project_id) values (1); update projects set org_id = 3')
    await open.commit()
    t.same(await adding, { filled: 1001, ownerless: 0 })
    t.equal(await wrong('issues'), 0)
  },

  async 'a locked row holds up one batch, which lets go of the others'(t, world) {
    const { add, sql, begin, blocked, wrong } = world
    let open = null
    const onProgress = async () => {
      open ??= await begin('select from issues where id = 1000 for update')
    }
    const adding = add('issues', { batchSize: 100, onProgress })
    await blocked('%ctid%')
    await sql("update issues set title = 'free' where id < 1000")
    await open.commit()
    await adding
    t.equal(await wrong('issues'), 0)
  },

  async 'it resumes after its connection is ended'(t, world) {
    const { add, sql, value, begin, wrong, isRequired } = world
    let open = null
    const onProgress = async () => {
      open ??= await begin('select from issues where id = 900 for update')
    }
    let isKilled = false
    const killed = t.rejects(
      add('issues', { batchSize: 100, onProgress }).finally(() => (isKilled = true)),
    )
    // A batch that has just given way has no statement to fail, and the next gets a new connection.
    await until(async () => {
      await sql(`select pg_terminate_backend(pid) from pg_stat_activity
        where datname = current_database() and wait_event = 'transactionid'`)
      return isKilled
    })
    await killed
    await open.commit()
    await sql('insert into issues (project_id) values (1)')
    const left = await value('select count(*)::int from issues where org_id is null')
    t.ok(left > 0 && left < 500, 'the batches before were kept')
    t.same(await add('issues'), { filled: left, ownerless: 0 })
    t.equal(await wrong('issues'), 0)
    t.equal(await isRequired('issues'), true)
  },

  async 'it resumes after it is ended while building the index'(t, world) {
    const { add, sql, begin, blocked } = world
    let open = null
    const onProgress = async ({ done }) => {
      if (done === 1) open ??= await begin('insert into issues (project_id) values (1)')
    }
    const killed = t.rejects(add('issues', { onProgress }))
    await sql(`select pg_terminate_backend(${await blocked('create index concurrently%')})`)
    await killed
    await open.commit()
    t.same(await add('issues'), { filled: 0, ownerless: 0 })
    const indexes = await sql(`select indisvalid from pg_index
      where indrelid = 'issues'::regclass and pg_get_indexdef(indexrelid) like '%(org_id)'`)
    t.same(indexes, [{ indisvalid: true }])
  },

  async 'a row without an owner that comes last is reported too'(t, world) {
    const { add, sql, value, connect, isRequired } = world
    let isLate = false
    // Kysely waits for its log, so the row comes right after the last count.
    const log = async ({ query }) => {
      if (isLate || !/count.*is null and true/s.test(query.sql)) return
      isLate = true
      await sql('insert into issues (project_id) values (null)')
    }
    t.same(await add('issues', {}, connect({ log })), { filled: 1000, ownerless: 1 })
    t.equal(await isRequired('issues'), false)
    const checks = "select count(*)::int from pg_constraint where conname like 'fastify%'"
    t.equal(await value(checks), 0, 'and no check is left to refuse the next')
  },

  async 'a table that is rewritten meanwhile is filled all the same'(t, { add, sql, wrong }) {
    let isFirst = true
    const onProgress = async () => {
      if (isFirst) await sql('cluster issues using issues_project_id_idx')
      isFirst = false
    }
    t.same(await add('issues', { batchSize: 100, onProgress }), { filled: 1000, ownerless: 0 })
    t.equal(await wrong('issues'), 0)
  },
}
