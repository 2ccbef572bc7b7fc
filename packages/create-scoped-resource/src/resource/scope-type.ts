import type { Node } from '@babel/types'
import { pascalCase } from '../names/words.js'
import type { Plan } from '../plan/plan.js'
import type { ProjectScope } from '../project/project-scope.js'
import { literal } from '../render/literal.js'
import { declarationOf, declaredNames, keyOf, nameOf } from '../syntax/nodes.js'
import { parseSource } from '../syntax/parse-source.js'

/** A module that several scopes share may export a type for each, such as `OrganizationScope`. */
export function typeOf({ name, module }: ProjectScope, plan: Plan): string {
  if (!module) return `ScopeOf<${literal(name)}>`
  const own = `${pascalCase(name)}Scope`
  const hasOwn = new RegExp(`^export (interface|type) ${own}\\b`, 'm').test(plan.read(module) ?? '')
  return hasOwn ? own : 'Scope'
}

/** Whether the scope's module gives its type a `can(permission)` that is always there. */
export function hasCan(scope: ProjectScope, plan: Plan): boolean {
  const source = (scope.module && plan.read(scope.module)) || ''
  const declarations = parseSource(source)?.program.body.map(declarationOf) ?? []
  const seen = new Set<string | undefined>()

  function named(name: string | undefined): Node[] {
    if (seen.has(name)) return []
    seen.add(name)
    return declarations.filter((node) => declaredNames(node)[0] === name).flatMap(membersOf)
  }

  function membersOf(node: Node): Node[] {
    switch (node.type) {
      case 'TSInterfaceDeclaration':
        return [
          ...node.body.body,
          ...(node.extends ?? []).flatMap(({ expression }) => named(nameOf(expression))),
        ]
      case 'TSTypeAliasDeclaration':
        return membersOf(node.typeAnnotation)
      case 'TSIntersectionType':
        return node.types.flatMap(membersOf)
      case 'TSTypeReference':
        return named(nameOf(node.typeName))
      case 'TSTypeLiteral':
        return node.members
      default:
        return []
    }
  }

  return named(typeOf(scope, plan)).some(isCan)
}

/** An app may have a `can` of its own design, such as `can(action, row)`. */
function isCan(member: Node): boolean {
  if (keyOf(member) !== 'can' || ('optional' in member && member.optional)) return false
  const signature =
    member.type === 'TSPropertySignature' ? member.typeAnnotation?.typeAnnotation : member
  const isFunction = signature?.type === 'TSMethodSignature' || signature?.type === 'TSFunctionType'
  return isFunction && signature.parameters.length === 1
}
