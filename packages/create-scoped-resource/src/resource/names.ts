import pluralize from 'pluralize'
import { UsageError } from '../errors.js'
import { checkSqlName } from '../names/sql-names.js'
import { camelCase, kebabCase, pascalCase, plainWords, snakeCase } from '../names/words.js'
import { freeName } from './taken-names.js'

export interface GivenNames {
  readonly context?: string
  readonly singular: string
  readonly plural?: string
  readonly table?: string
}

/** Every spelling that the templates use. The examples are for `Blog BlogPost`. */
export type Names = ReturnType<typeof namesOf>

export function pluralOf(singular: string): string {
  const words = snakeCase(singular).split('_')
  return [...words.slice(0, -1), pluralize(words.at(-1) ?? '')].join('_')
}

export function namesOf(given: GivenNames) {
  const { singular } = given
  checkTypeName('resource', singular)
  const plural = given.plural ?? pluralOf(singular)
  const table = given.table ?? snakeCase(plural)
  const context = given.context ?? pascalCase(plural)
  checkSqlName('table', given.table ?? plural)
  checkSqlName('table', table)
  checkSqlName('plural', plural)
  checkTypeName('context', context)
  if (table.startsWith('pg_') || table.startsWith('kysely_migration')) {
    throw new UsageError(`The table name '${table}' is reserved. Give another with --table.`)
  }

  const pluralFile = kebabCase(plural)
  if (pluralFile === 'index') {
    throw new UsageError("The plural 'index' would name the context's own file. Use 'indexes'.")
  }
  const singularFile = kebabCase(singular)
  const namespace = freeName(camelCase(context), 'Context')
  return {
    /** `Blog` */
    context,
    /** `blog`, as in `import * as blog` */
    namespace,
    contextFolder: kebabCase(context),
    /** `BlogPost`, as in `getBlogPost` and `BlogPostInput` */
    singular,
    /** `BlogPost`, the type and schema of a row */
    type: freeName(singular, 'Record'),
    /** `blogPost`, as in `blogPostFixture` */
    camel: camelCase(singular),
    /** `blogPost`, a variable that holds a row */
    variable: freeName(camelCase(singular), 'Record', namespace),
    /** `blog_posts`, the URL's segment */
    plural,
    list: `list${pascalCase(plural)}`,
    subscribe: `subscribe${pascalCase(plural)}`,
    /** `blogPostsTopic` */
    topic: `${camelCase(plural)}Topic`,
    table,
    tableType: `${pascalCase(table)}Table`,
    /** `blog post` */
    human: plainWords(singular),
    humanPlural: plainWords(plural),
    pluralFile,
    schemaFile: [pluralFile, 'index'].includes(singularFile)
      ? `${singularFile}-schema`
      : singularFile,
  }
}

function checkTypeName(what: string, name: string): void {
  if (/^[A-Z][A-Za-z\d]*$/.test(name)) return
  const mended = pascalCase(name.replace(/\W/g, '_'))
  const example = /^[A-Z]/.test(mended) && /^[ -~]*$/.test(name) ? mended : 'BlogPost'
  throw new UsageError(
    `The ${what} name '${name}' must be a capital, then ASCII letters or digits, as in '${example}'.`,
  )
}
