import { UsageError } from '../errors.js'
import { checkSqlName } from '../names/sql-names.js'
import { snakeCase } from '../names/words.js'

export function checkScopeName(
  name: string,
  { scopes }: { scopes: readonly { name: string }[] },
): void {
  if (!/^[a-z][\w-]*$/.test(name)) {
    throw new UsageError(
      `'${name}' cannot name a scope. Give a small letter, then letters, digits, '_' or '-', as in 'team'.`,
    )
  }
  if (name === 'shared' || name === 'private') {
    throw new UsageError(`'${name}' declares a table that has no scope. Choose another name.`)
  }
  checkSqlName('owner column', `${snakeCase(name)}_id`)
  const fold = (text: string): string => snakeCase(text).replaceAll('_', '')
  const twin = scopes.find((scope) => scope.name !== name && fold(scope.name) === fold(name))
  if (twin) {
    throw new UsageError(`'${name}' is too like the scope '${twin.name}'. Choose another name.`)
  }
}
