// A process of its own, which stands before a Postgres on loopback and holds back what clients send.
import { once } from 'node:events'
import { type AddressInfo, connect, createServer } from 'node:net'

const DELAY_MS = 1

const server = createServer({ noDelay: true }, (client) => {
  const postgres = connect({ host: '127.0.0.1', port: Number(process.argv[2]), noDelay: true })
  client.on('data', (chunk) => setTimeout(() => postgres.write(chunk), DELAY_MS))
  postgres.pipe(client)
  client.on('error', () => {}).on('close', () => postgres.destroy())
  postgres.on('error', () => {}).on('close', () => client.destroy())
})
await once(server.listen(0, '127.0.0.1'), 'listening')
process.send?.((server.address() as AddressInfo).port)
process.on('disconnect', () => process.exit())
