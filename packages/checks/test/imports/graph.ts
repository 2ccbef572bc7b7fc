import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix, sep } from 'node:path'
import ts from 'typescript'

/** Both ends are paths from the packages' folder, such as `live/src/topic.ts`. */
export interface Import {
  from: string
  to: string
}

/** Every import, of values or of types, from a file in a package's `src` to one of ours. */
export function readImports(packages: string): Import[] {
  const read = (path: string): string => readFileSync(join(packages, path), 'utf8')
  const folders = readdirSync(packages).filter((name) => existsSync(join(packages, name, 'src')))
  const byName = new Map<string, string>(
    folders.map((folder) => [JSON.parse(read(`${folder}/package.json`)).name, folder]),
  )

  function resolve(from: string, specifier: string): string | undefined {
    if (specifier.startsWith('.')) {
      return posix.join(posix.dirname(from), specifier).replace(/\.([cm]?)js$/, '.$1ts')
    }
    const folder = byName.get(specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/'))
    return folder && `${folder}/src/index.ts`
  }

  return folders
    .flatMap((folder) =>
      readdirSync(join(packages, folder, 'src'), { recursive: true, encoding: 'utf8' })
        .filter((file) => /\.[cm]?ts$/.test(file))
        .map((file) => posix.join(folder, 'src', ...file.split(sep))),
    )
    .sort()
    .flatMap((from) =>
      specifiers(from, read(from))
        .flatMap((specifier) => resolve(from, specifier) ?? [])
        .map((to) => ({ from, to })),
    )
}

function specifiers(file: string, text: string): string[] {
  const found: string[] = []
  function visit(node: ts.Node): void {
    const specifier = specifierOf(node)
    if (specifier && ts.isStringLiteralLike(specifier)) found.push(specifier.text)
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest))
  return found
}

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal
  const dynamic = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword
  return dynamic ? node.arguments[0] : undefined
}
