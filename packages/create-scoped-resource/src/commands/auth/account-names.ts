import { posix } from 'node:path'
import { UsageError } from '../../errors.js'
import { checkSqlName } from '../../names/sql-names.js'
import { camelCase, kebabCase, pascalCase, snakeCase } from '../../names/words.js'
import type { Paths } from '../../project/paths.js'
import { filesOf } from '../../resource/files.js'
import { type GivenNames, namesOf } from '../../resource/names.js'
import { freeName } from '../../resource/taken-names.js'
import { appFiles } from '../../wiring/app-files.js'

export type Account = ReturnType<typeof accountOf>

/** What the templates of `auth` and `organizations` call other things. */
const TAKEN = `Account Client Credential Organization Role app body client config created credential
  details email form keys kysely mails membership organizations reply request routes token
  db scope tx`.split(/\s+/)

export function readAccountArguments(args: readonly string[]): GivenNames {
  if (args.length === 0) return { context: 'Accounts', singular: 'User' }
  const [context, singular, plural, ...extra] = args
  if (singular === undefined || extra.length > 0) {
    throw new UsageError(
      "auth takes a context, a name and its plural, as in 'auth Backoffice Admin admins', or nothing.",
    )
  }
  return { context, singular, plural }
}

/** The names and files of one kind of account. The examples are for `Accounts User users`. */
export function accountOf(paths: Paths, given: GivenNames) {
  const resource = namesOf(given)
  const { singular, camel, table, contextFolder } = resource
  checkSqlName('index', `${table}_tokens__expires_at_idx`)
  checkSqlName('owner column', `${snakeCase(singular)}_id`)
  const variable = freeName(camel, 'Record', ...TAKEN)
  const names = {
    ...resource,
    /** `user`, the scope's name and its key for the account */
    scope: camel,
    variable,
    /** `user`, as a property that holds the variable */
    property: variable === camel ? camel : `${camel}: ${variable}`,
    type: freeName(singular, 'Record', ...TAKEN),
    /** `users`, the domain object */
    accounts: freeName(camelCase(table), 'Accounts', variable, ...TAKEN),
    auth: `${camel}Auth`,
    schemaKey: `${snakeCase(singular)}_id`,
    tokensTable: `${table}_tokens`,
    tokensTableType: `${pascalCase(table)}TokensTable`,
  }

  const { schema, context, index, routes, routesTest } = filesOf(paths, resource)
  const folder = posix.dirname(index)
  const files = {
    ...appFiles(paths),
    database: paths.database,
    types: schema,
    accounts: context,
    index,
    routes,
    routesTest,
    scope: posix.join(folder, 'scope.ts'),
    auth: posix.join(folder, `${kebabCase(singular)}-auth.ts`),
    mails: posix.join(folder, `${kebabCase(singular)}-mails.ts`),
    deletion: posix.join(folder, `${kebabCase(singular)}-deletion.ts`),
    fixture: posix.join(paths.tests, 'support', `${contextFolder}.ts`),
    testMail: posix.join(paths.tests, 'support/mailbox.ts'),
    scopeTest: posix.join(paths.tests, contextFolder, 'scope.test.ts'),
  }
  return { names, files }
}
