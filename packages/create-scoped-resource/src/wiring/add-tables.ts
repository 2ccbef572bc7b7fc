import { addImport } from '../edit/add-import.js'
import { addInterfaceMember } from '../edit/add-interface-member.js'
import { inTurn } from '../edit/in-turn.js'
import { TableTakenError } from '../errors.js'
import { importPath } from '../project/import-path.js'
import { literal } from '../render/literal.js'
import { declaredTables } from './declared-tables.js'
import { migratedTable } from './migrated-table.js'
import { nextMigrationFile } from './next-migration-file.js'
import { ruleImport, setRule } from './rules.js'
import { type Work, writeTemplate } from './write-template.js'

interface Table {
  readonly name: string
  readonly type: string
  /** A scope's name, or `private`. */
  readonly owner: string
  /** The code of a rule to declare in its place. An app may have either. */
  readonly rule?: string
}

interface Tables {
  /** The first one names the migration. */
  readonly tables: readonly [Table, ...Table[]]
  /** The file that exports their types. */
  readonly types: string
  readonly migration: { readonly template: string; readonly data?: object }
  /** What to do if the app has another table of one of these names. */
  readonly remedy: string
}

/** Migrates and declares the tables that one of our packages works on. */
export async function addTables(work: Work, given: Tables): Promise<void> {
  const { project, plan } = work
  const { paths } = project
  const { tables, types, migration, remedy } = given
  const name = `create_${tables[0].name}`
  const declared = declaredTables(plan, paths)
  const existing = migratedTable(plan, paths.migrations, tables[0].name)?.file
  const isOurs =
    existing?.endsWith(`_${name}.ts`) &&
    tables.every((table) => (declared.get(table.name) ?? table.owner) === table.owner) &&
    tables.every((table) => migratedTable(plan, paths.migrations, table.name)?.file === existing) &&
    plan.read(types) !== undefined

  if (!isOurs) {
    for (const table of tables) {
      const file = declared.has(table.name)
        ? paths.tables
        : migratedTable(plan, paths.migrations, table.name)?.file
      if (file) throw new TableTakenError(table.name, file, remedy)
    }
    const file = nextMigrationFile(plan, paths.migrations, name)
    await writeTemplate(work, file, migration.template, migration.data ?? {})
  }
  declare(
    work,
    tables.filter((table) => !declared.has(table.name)),
    types,
  )
}

function declare({ project: { paths }, plan }: Work, tables: Table[], types: string): void {
  if (tables.length === 0) return
  const from = literal(importPath(paths.tables, types))
  const imports = `import type { ${tables.map(({ type }) => type).join(', ')} } from ${from}`
  const ruleOf = ({ rule, owner }: Table): string => rule ?? literal(owner)
  const allImports = `${ruleImport(...tables.map(ruleOf))}\n${imports}`.trim()
  const members = tables.map(({ name, type }) => `${name}: ${type}`).join('\n')
  const owners = tables.map((table) => `${table.name}: ${ruleOf(table)},`).join('\n')
  plan.edit(
    paths.tables,
    inTurn(
      (source) => addImport(source, imports),
      ...tables.map((table) =>
        inTurn(
          (source) => addInterfaceMember(source, 'Database', table.name, table.type),
          setRule(table.name, ruleOf(table)),
        ),
      ),
    ),
    `${allImports}\n\n// In 'Database':\n${members}\n\n// In 'tables':\n${owners}`,
  )
}
