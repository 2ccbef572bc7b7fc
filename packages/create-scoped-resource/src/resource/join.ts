import { posix } from 'node:path'
import { checkSqlName, constraintName } from '../names/sql-names.js'
import { kebabCase, pascalCase, snakeCase } from '../names/words.js'
import type { Paths } from '../project/paths.js'
import { fixtureFile } from './files.js'
import type { Names } from './names.js'

export type JoinNames = ReturnType<typeof joinNames>

/** The names and files of the join of two resources. The examples are for `Issue Label`. */
export function joinNames(paths: Paths, near: Names, far: Names) {
  const table = `${snakeCase(near.singular)}_${snakeCase(far.plural)}`
  checkSqlName('table', table)
  const file = kebabCase(table)
  return {
    /** `issue_labels` */
    table,
    tableType: `${pascalCase(table)}Table`,
    /** `listIssueLabels` */
    list: `list${pascalCase(table)}`,
    ids: `list${near.singular}${far.singular}Ids`,
    add: `add${near.singular}${far.singular}`,
    remove: `remove${near.singular}${far.singular}`,
    constraint: (column: string | undefined, kind: string): string =>
      constraintName(table, column, kind),
    files: {
      context: posix.join(paths.contexts, near.contextFolder, `${file}.ts`),
      routes: posix.join(paths.routes, 'api', `${file}.ts`),
      fixture: fixtureFile(paths, table),
      contextTest: posix.join(paths.tests, near.contextFolder, `${file}.test.ts`),
      routesTest: posix.join(paths.tests, 'routes/api', `${file}.test.ts`),
    },
  }
}
