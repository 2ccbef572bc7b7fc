import { randomBytes } from 'node:crypto'
import pg from 'pg'

export async function query(url: string | URL, text: string, values: unknown[] = []) {
  const client = new pg.Client(String(url))
  await client.connect()
  return (await client.query(text, values).finally(() => client.end())).rows
}

/**
 * A new database on each node of the cluster whose coordinator a superuser reaches at `url`.
 * Returns the URL of its owner, who is no superuser.
 */
export async function createCitusDatabase(t, url: string): Promise<string> {
  const name = `scopes_citus_${randomBytes(6).toString('hex')}`
  const password = randomBytes(12).toString('hex')
  const at = (changes: object): URL => Object.assign(new URL(url), changes)
  const nodes = await query(
    url,
    "select nodename, nodeport, groupid from pg_dist_node where noderole = 'primary' order by groupid",
  )
  const [coordinator, ...workers] = nodes
  if (coordinator?.groupid !== 0 || workers.length < 2)
    throw new Error('CITUS_URL must name a coordinator that is in pg_dist_node with two workers.')
  const hosts = [{}, ...workers.map((it) => ({ hostname: it.nodename, port: it.nodeport }))]

  t.teardown(async () => {
    for (const host of hosts) {
      await query(at(host), `drop database if exists ${name} with (force)`)
      await query(
        at(host),
        `set citus.enable_ddl_propagation = off; drop role if exists ${name}_scoped, ${name}`,
      )
    }
  })
  for (const host of hosts) {
    await query(at(host), `create database ${name}`)
    await query(at({ ...host, pathname: name }), 'create extension if not exists citus')
  }
  const database = at({ pathname: name })
  for (const { nodename, nodeport, groupid } of nodes) {
    const add = groupid === 0 ? 'citus_set_coordinator_host' : 'citus_add_node'
    await query(database, `select ${add}($1, $2)`, [nodename, nodeport])
  }
  await query(database, `create role ${name} login createrole password '${password}'`)
  await query(database, `alter database ${name} owner to ${name}`)
  return String(at({ username: name, password, pathname: name }))
}
