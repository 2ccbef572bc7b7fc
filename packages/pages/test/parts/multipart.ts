import multipart from '@fastify/multipart'
import { buildApp } from '../support/app.js'

function formOf(...entries) {
  const form = new FormData()
  for (const entry of entries) form.append(...entry)
  return form
}

const FILE = ['file', new Blob(['Hello']), 'hello.txt']

const SET_UPS = {
  'by itself': {},
  'under @fastify/multipart': { before: (app) => app.register(multipart) },
  'with @fastify/multipart among the pages': { routes: (site) => site.register(multipart) },
  'under attachFieldsToBody': {
    before: (app) => app.register(multipart, { attachFieldsToBody: true }),
  },
  'under keyValues': {
    before: (app) => app.register(multipart, { attachFieldsToBody: 'keyValues' }),
  },
}

export async function testMultipart(t) {
  for (const [name, setUp] of Object.entries(SET_UPS)) {
    await t.test(`a form is read like any other, ${name}`, async (t) => {
      const { token, post } = await buildApp(t, setUp)
      const fields = [
        ['title', 'Grüße 😀'],
        ['tags', 'a'],
        ['tags', 'b'],
      ]
      const response = await post('/form', formOf(...fields, ['_csrf', token]))
      t.strictSame(response.json(), { title: 'Grüße 😀', tags: ['a', 'b'] })
      t.equal((await post('/form', formOf(...fields))).statusCode, 403)
      t.equal((await post('/form', { _csrf: token })).statusCode, 415)
    })
  }

  await t.test('one that is too large, broken or has a file is refused', async (t) => {
    const { token, post } = await buildApp(t)
    const status = async (...args) => (await post('/form', ...args)).statusCode
    t.equal(await status(formOf(['_csrf', token], ['text', 'a'.repeat(5000)])), 413)
    t.equal(await status(formOf(['_csrf', token], FILE)), 415)

    const type = { 'content-type': 'multipart/form-data; boundary=b' }
    const part = (rest) => `--b\r\nContent-Disposition: form-data; ${rest}\r\n`
    const csrf = part(`name="_csrf"\r\n\r\n${token}`)
    const noFile = part('name="f"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n')
    t.equal(await status(`${csrf}${noFile}--b--\r\n`, type), 200, 'an empty file input is no file')
    t.equal(await status(csrf, type), 400)
    t.equal(await status('nonsense', type), 400)
    t.equal(await status(csrf, { 'content-type': 'multipart/form-data' }), 400)
  })

  await t.test('an upload is left to @fastify/multipart, and still needs its token', async (t) => {
    const { token, post } = await buildApp(t, {
      before: (app) => app.register(multipart),
      routes: (site) =>
        site.post('/upload', { config: { upload: true } }, async (request) =>
          String(await (await request.file()).toBuffer()),
        ),
    })
    t.equal((await post(`/upload?_csrf=${token}`, formOf(FILE))).body, 'Hello')
    t.equal((await post('/upload', formOf(FILE))).statusCode, 403)
  })
}
