import { addImport } from '../edit/add-import.js'
import { addObjectProperty } from '../edit/add-object-property.js'
import { type Edit, type EditOptions, inTurn } from '../edit/in-turn.js'
import { dataCode, literal, propertyKey } from '../render/literal.js'

const USER_COLUMNS = "columns: ['id', 'email']"

export const ORGANIZATIONS_RULE = "access({ read: { organization: 'id' } })"

/** A scope sees its own user, and never a password's hash. */
export function usersRule(scope: string): string {
  return `access({ read: { ${propertyKey(scope)}: 'id' }, ${USER_COLUMNS} })`
}

/** It also sees the members of its organization. */
export function membersRule(scope: string): string {
  const members = `through({ id: ${literal('memberships.user_id')} })`
  return `access({\n  read: anyOf({ ${propertyKey(scope)}: 'id' }, ${members}),\n  ${USER_COLUMNS},\n})`
}

const FUNCTIONS = ['access', 'allOf', 'anyOf', 'through', 'where']

/** The calls that make a rule, from the data that they make. */
export function ruleCode(rule: unknown): string {
  const [[name = '', value] = [], ...others] = Object.entries(Object(rule))
  if (!FUNCTIONS.includes(name) || typeof value !== 'object' || others.length > 0) {
    return dataCode(rule, ruleCode)
  }
  return `${name}(${[value].flat().map(ruleCode).join(', ')})`
}

/** The import that the code of these rules needs. */
export function ruleImport(...rules: string[]): string {
  const names = FUNCTIONS.filter((name) => rules.some((rule) => rule.includes(`${name}(`)))
  return names.length > 0 ? `import { ${names.join(', ')} } from '@fastify-scopes/kysely'` : ''
}

/** Gives a table its entry in `tables`. */
export function setRule(table: string, rule: string, options: EditOptions = {}): Edit {
  return inTurn(
    (source) => addImport(source, ruleImport(rule)),
    (source) => addObjectProperty(source, ['tables'], table, rule, options),
  )
}
