import { once } from 'node:events'
import { createServer } from 'node:http'
import Fastify from 'fastify'
import scopes from 'fastify-scopes'
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose'
import t from 'tap'
import { testBetterAuth } from './other-log-in/better-auth.js'
import { importSample } from './other-log-in/samples.js'

const [ours, theirs] = [await generateKeyPair('ES256'), await generateKeyPair('ES256')]
const published = JSON.stringify({ keys: [await exportJWK(ours.publicKey)] })
let isDown = true
const provider = createServer((_request, response) =>
  response.writeHead(isDown ? 503 : 200).end(published),
)
await once(provider.listen(0, '127.0.0.1'), 'listening')
t.teardown(() => provider.close())
const issuer = `http://127.0.0.1:${provider.address().port}/`

const { resolveUserScope } = await importSample('A JWT', { 'https://id.example.com/': issuer })

const app = Fastify()
t.teardown(() => app.close())
await app.register(scopes, {
  scopes: { user: { accessPath: ['user', 'id'], resolve: resolveUserScope } },
})
app.get('/me', { config: { scope: 'user' } }, async (request) => request.requireScope('user'))

const claims = { sub: 'ada', iss: issuer, aud: 'my-app', exp: Date.now() / 1000 + 3600 }
const sign = (changes = {}, key = ours.privateKey) =>
  new SignJWT({ ...claims, ...changes }).setProtectedHeader({ alg: 'ES256' }).sign(key)
const ask = (token) => app.inject({ url: '/me', headers: { authorization: `Bearer ${token}` } })

t.test("the docs' resolver admits a valid JWT and no other", async (t) => {
  t.equal(
    (await ask(await sign())).statusCode,
    500,
    "a provider's outage is not the caller's fault",
  )
  isDown = false
  t.same((await ask(await sign())).json(), { user: { id: 'ada' } })

  for (const [what, token] of Object.entries({
    'no token': '',
    nonsense: 'a.b.c',
    'an unsigned token': new UnsecuredJWT(claims).encode(),
    "another's signature": await sign({}, theirs.privateKey),
    'an expired token': await sign({ exp: 1 }),
    'a token that never expires': await sign({ exp: undefined }),
    "another app's token": await sign({ aud: 'other' }),
    'a token for nobody': await sign({ sub: undefined }),
  })) {
    t.equal((await ask(token)).statusCode, 401, what)
  }
})

t.test('Better Auth logs in, and our roles decide', testBetterAuth)
