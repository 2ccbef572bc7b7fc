import { posix } from 'node:path'
import { camelCase, kebabCase, pascalCase, snakeCase } from '../../names/words.js'
import type { Plan } from '../../plan/plan.js'
import { importPath } from '../../project/import-path.js'
import type { Project } from '../../project/load-project.js'
import { literal } from '../../render/literal.js'
import { render } from '../../render/render.js'
import { defineScope, fileOption, objectCode } from '../../wiring/define-scope.js'

/** A scope whose resolver admits nobody, and whose log-in helper says what to fill in. */
export async function addBlankScope(project: Project, plan: Plan, name: string): Promise<void> {
  const { paths } = project
  const module = posix.join(paths.contexts, 'scopes', `${kebabCase(name)}.ts`)
  const fixture = posix.join(paths.tests, 'support', `${kebabCase(name)}-scope.ts`)
  const client = posix.join(paths.tests, 'support/client.ts')
  const [camel, pascal] = [camelCase(name), pascalCase(name)]
  const [resolver, helper] = [`resolve${pascal}Scope`, `logIn${pascal}`]
  const toFillIn =
    `Fill in ${resolver} in ${module}, so that it recognizes a caller, ` +
    `and ${helper} in ${fixture}, so that it returns such a caller.`

  const imports = { module: importPath(fixture, module), client: importPath(fixture, client) }
  const data = { camel, pascal, toFillIn, imports }
  plan.create(module, await render(project, 'scope/module.ts', data))
  plan.create(fixture, await render(project, 'scope/fixture.ts', data))
  plan.createIfMissing(client, await render(project, 'app/test/support/client.ts', {}))

  defineScope(project, plan, {
    name,
    imports: `import { ${resolver} } from ${literal(importPath(project.configFile, module))}`,
    code: objectCode([
      fileOption('module', module),
      `accessPath: [${literal(camel)}, 'id']`,
      `schemaKey: '${snakeCase(name)}_id'`,
      "schemaType: 'uuid'",
      'schemaTable: null',
      fileOption('testDataFixture', fixture),
      `testLoginHelper: '${helper}'`,
      `resolve: ${resolver}`,
    ]),
  })
  plan.notes.push(`${toFillIn}\nUntil then its routes answer 401, and their tests fail.`)
}
