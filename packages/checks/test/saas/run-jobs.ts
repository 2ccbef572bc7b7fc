// Runs from the scripts folder of a copy of examples/saas that has the docs' job.
import { makeWorkerUtils, runOnce } from 'graphile-worker'
import { organizations, Scope } from '../src/accounts/index.js'
import { disconnect, getPool } from '../src/db/connection.js'
import { copyIssue, copyIssueLater } from '../src/jobs/copy-issue.js'
import * as tracker from '../src/tracker/index.js'
import { seed } from './seed.js'

const titlesOf = async (org: string) =>
  (await tracker.listIssues(await Scope.for({ org }))).data.map(({ title }) => title)

const connectionString = process.env.DATABASE_URL
const queue = await makeWorkerUtils({ connectionString })
await queue.migrate()
const { issueId } = (await seed()).ada
const ada = await Scope.for({ user: 'ada@example.com', org: 'acme' })
const bob = await Scope.for({ user: 'bob@example.com', org: 'globex' })

await copyIssueLater(queue, ada, issueId)
// Another tenant's issue.
await copyIssueLater(queue, bob, issueId)
// A member who is removed before the job runs.
await organizations.addMember(ada.organization, bob.user, 'member')
await copyIssueLater(queue, await Scope.for({ user: bob.user.id, org: 'acme' }), issueId)
await organizations.removeMember(ada, bob.user.id)

const before = { acme: await titlesOf('acme'), globex: await titlesOf('globex') }
await runOnce({ connectionString, taskList: { copyIssue } })

const after = { acme: await titlesOf('acme'), globex: await titlesOf('globex') }
const { rows } = await getPool().query('select last_error from graphile_worker.jobs order by id')
await queue.release()
await disconnect()
console.log(JSON.stringify({ before, after, failures: rows.map((row) => row.last_error) }))
