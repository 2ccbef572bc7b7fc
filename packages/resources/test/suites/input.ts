export async function testInput(t, { call, pool }) {
  const post = (fields) => call('/5/issues', 'POST', { title: 'Plans', ...fields })

  await t.test('a required text holds more than spaces, and a string is trimmed', async (t) => {
    for (const title of ['', '   ', '\t\n', '\u00a0\u3000']) {
      t.hasStrict(await post({ title }), { status: 422, errors: { title: ['must not be blank'] } })
    }
    const { data } = await post({ title: ` ${'x'.repeat(255)}\n`, body: '  indented\n' })
    t.hasStrict(data, { title: 'x'.repeat(255), body: '  indented\n' })
    t.equal((await post({ body: ' ' })).data.body, ' ')
  })

  await t.test('times are taken as people type them', async (t) => {
    t.equal((await post({ alarm: '14:30' })).data.alarm, '14:30:00')
    for (const [seen_at, stored] of [
      ['2030-01-31T14:30Z', '2030-01-31T14:30:00.000Z'],
      ['2030-01-31 14:30:00+0100', '2030-01-31T13:30:00.000Z'],
      ['2030-01-31 14:30:00.123456-01', '2030-01-31T15:30:00.123456Z'],
    ]) {
      t.equal((await post({ seen_at })).data.seen_at, stored, seen_at)
    }
    for (const seen_at of ['2030-01-31T14:30', '2030-02-30T14:30Z', '2030-01-31T24:00Z']) {
      t.strictSame(Object.keys((await post({ seen_at })).errors), ['seen_at'], seen_at)
    }
    t.strictSame(Object.keys((await post({ alarm: '14:60' })).errors), ['alarm'])
  })

  await t.test('every bad field is named, and nothing is coerced', async (t) => {
    const bad = { title: undefined, points: '1', urgent: 'true', price: 19.9, body: 'a\0', id: 'x' }
    t.strictSame(Object.keys((await post(bad)).errors).sort(), Object.keys(bad).sort())
    t.strictSame((await call('/5/issues', 'POST', [])).errors, { $: ['must be an object'] })
    const rounded = await call('/5/issues', 'POST', '{"title":"a","weight":9007199254740993}')
    t.strictSame(Object.keys(rounded.errors), ['weight'])
    const latin1 = Buffer.from('{"title":"café"}', 'latin1')
    t.hasStrict(await call('/5/issues', 'POST', latin1), { status: 400, code: 'NOT_UTF8' })
  })

  await t.test('PUT takes the row that GET gave', async (t) => {
    const fields = { state: 'closed', price: '19.90', alarm: '14:30', extra: { a: [1, null] } }
    const { id } = (await post({ ...fields, seen_at: '2030-01-31T14:30Z', secret: ' s ' })).data
    const [row] = (await call(`/5/issues?id=${id}`)).data
    const put = (body, path = `/5/issues/${id}`) => call(path, 'PUT', body)

    t.strictSame((await put(row)).data, row)
    t.strictSame((await put({ ...row, id: 'other', created_at: 'then' })).data, row)
    t.hasStrict((await put({ title: 'New' })).data, { id, state: 'open', price: null, extra: null })
    const stored = await pool.query('select secret from issues where id = $1', [id])
    t.strictSame(stored.rows, [{ secret: ' s ' }], 'a hidden field keeps its value')

    t.strictSame((await put({ id })).errors, { title: ['is required'] })
    t.strictSame((await put({ ...row, org_id: 1 })).errors, {
      org_id: ['is not a field that can be set'],
    })
    for (const path of [`/1/issues/${id}`, '/5/issues/x'])
      t.equal((await put(row, path)).status, 404)
  })
}
