// partitions.ts copies this into an app's scripts folder, and judges what it prints.
import { randomBytes, randomUUID } from 'node:crypto'
import { sql } from 'kysely'
import { organizations, Scope, users } from '../src/accounts/index.js'
import { disconnect, getPool, kysely } from '../src/db/connection.js'
import { db } from '../src/db/index.js'
import { migrate } from '../src/db/migrate.js'
import * as shop from '../src/shop/index.js'
import { ItemInput } from '../src/shop/item.js'
import { itemChoices } from '../src/shop/item-choices.js'
import * as tracker from '../src/tracker/index.js'

const [code] = Object.keys(ItemInput.properties)
const folderInput = (more = {}) => ({ name: randomUUID(), short_name: randomUUID(), ...more })
const itemInput = ({ folder }, more = {}) => ({
  [code]: randomUUID(),
  folder_id: folder.id,
  ...more,
})

const plans = []
getPool().on('connect', (client) =>
  client.on('notice', ({ message }) => plans.push(JSON.parse(message.slice(message.indexOf('{'))))),
)

/** Every tenant has the same unique values. */
async function createTenant() {
  const slug = `org-${randomUUID()}`
  const user = await users.createUser({ email: `${slug}@example.com` })
  await organizations.create(Scope.forUser(user), { name: slug, slug })
  const scope = await Scope.for({ org: slug })
  const root = await shop.createFolder(scope, { name: 'Root', short_name: 'R' })
  const folder = await shop.createFolder(scope, folderInput({ parent_id: root.id }))
  const item = await shop.createItem(scope, itemInput({ folder }, { [code]: 'A' }))
  await shop.createItem(scope, itemInput({ folder }, { parent_id: item.id }))
  const project = await tracker.createProject(scope, { name: 'Website' })
  const issue = await tracker.createIssue(scope, { project_id: project.id, title: 'Hello' })
  await tracker.createComment(scope, { issue_id: issue.id, body: 'Hello' })
  await shop.createMention(scope, { issue_id: issue.id })
  if (BigInt(root.id) <= highestId) throw new Error(`The id ${root.id} is used again`)
  return { scope, root, folder, item, issue }
}

async function outcomesOf(attempts) {
  const outcomes = {}
  for (const [name, attempt] of Object.entries(attempts)) {
    outcomes[name] = await attempt().catch((error) => error.errors ?? error.code)
  }
  return outcomes
}

function tryRefusals(own, other) {
  const { scope } = own
  const createFolder = (more) => () => shop.createFolder(scope, folderInput(more))
  const createItem = (more) => () => shop.createItem(scope, itemInput(own, more))
  return outcomesOf({
    takenName: createFolder({ name: 'Root' }),
    takenShortName: createFolder({ short_name: 'R' }),
    takenInUpdate: () => shop.updateFolder(scope, own.folder.id, { name: 'Root' }),
    takenLongName: createItem({ [code]: 'A' }),
    tooLong: createItem({ [code]: randomBytes(3000).toString('base64') }),
    foreignFolder: createItem({ folder_id: other.folder.id }),
    foreignParentFolder: createFolder({ parent_id: other.root.id }),
    foreignParentItem: createItem({ parent_id: other.item.id }),
    foreignIssue: () => tracker.createComment(scope, { issue_id: other.issue.id, body: 'Hi' }),
    deleteParentFolder: () => shop.deleteFolder(scope, own.root.id),
    deleteFullFolder: () => shop.deleteFolder(scope, own.folder.id),
    deleteParentItem: () => shop.deleteItem(scope, own.item.id),
    deleteIssue: () => tracker.deleteIssue(scope, own.issue.id),
    getForeign: () => shop.getItem(scope, other.item.id),
    updateForeign: () => shop.updateFolder(scope, other.root.id, { name: 'Mine' }),
    deleteForeign: () => shop.deleteItem(scope, other.item.id),
  })
}

/** One query at a time, so the pool has a single connection, which keeps the setting. */
async function capturePlans(tenant, mode) {
  await sql.raw(`set plan_cache_mode = force_${mode}_plan`).execute(kysely)
  const { scope } = tenant
  const functions = { ...shop }
  const captured = {}
  async function capture(name, call) {
    plans.length = 0
    const result = await call()
    const own = plans.filter((plan) => /"(folders|items)"/.test(plan['Query Text']))
    if (own.length !== 1) throw new Error(`${name} sent ${own.length} queries`)
    captured[name] = own[0].Plan
    return result
  }

  for (const [name, input, choices] of [
    ['Folder', folderInput(), itemChoices(scope).folder_id],
    ['Item', itemInput(tenant), itemChoices(scope).parent_id],
  ]) {
    const call = (it, ...args) => capture(it, () => functions[it](scope, ...args))
    const { id } = await call(`create${name}`, input)
    await call(`list${name}s`)
    await capture(`next page of ${name}s`, () => functions[`list${name}s`](scope, { cursor: id }))
    await call(`get${name}`, id)
    await call(`update${name}`, id, input)
    await capture(`all ${name} choices`, () => choices.list())
    await capture(`some ${name} choices`, () => choices.find([id]))
    await call(`delete${name}`, id)
  }
  await capture('unscoped', () => kysely.selectFrom('items').selectAll().execute())
  return captured
}

async function use() {
  const [own, other] = [await createTenant(), await createTenant()]
  const raw = (query) => async () => (await query.execute(db.for(own.scope))).rows
  const seen = {
    refusals: await tryRefusals(own, other),
    plans: {
      custom: await capturePlans(own, 'custom'),
      generic: await capturePlans(own, 'generic'),
    },
    raw: await outcomesOf({
      parent: raw(sql`select count(distinct org_id)::int as owners from items`),
      partition: raw(sql`select * from items_p0`),
    }),
  }
  const { id } = own.scope.organization
  await kysely.deleteFrom('organizations').where('id', '=', id).execute()
  const left = kysely.selectFrom('folders').selectAll().where('org_id', '=', id)
  return { ...seen, afterCascade: await left.execute() }
}

async function fill() {
  for (let count = 0; count < 10; count++) await createTenant()
}

await migrate(process.env.DATABASE_URL)
const { rows } = await sql`select coalesce(max(id), 0) as id from folders`.execute(kysely)
const highestId = BigInt(rows[0].id)
console.log(JSON.stringify((await { fill, use }[process.argv[2]]?.()) ?? null))
await disconnect()
