// Stands in for the example's test/support/database.ts, which would make a database on one node.
// Importing this empties the distributed one that DATABASE_URL names.
import t from 'tap'
import { disconnect, getPool } from '../../src/db/connection.js'
import { tables } from '../../src/db/tables.js'

await getPool().query(`truncate ${Object.keys(tables).join(', ')}`)

t.teardown(disconnect)
