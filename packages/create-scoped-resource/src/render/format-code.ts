import * as babel from 'prettier/plugins/babel'
import * as estree from 'prettier/plugins/estree'
import { format } from 'prettier/standalone'
import { LINE_WIDTH } from '../syntax/imports.js'
import { organizeImports } from './organize-imports.js'

/** Formats TypeScript as a generated app's Biome does, which need not be installed yet. */
export async function formatCode(source: string): Promise<string> {
  return format(organizeImports(source), {
    parser: 'babel-ts',
    plugins: [babel, estree],
    printWidth: LINE_WIDTH,
    singleQuote: true,
    semi: false,
  })
}

/** An edit of a file that is formatted our way stays so. Any other is left as it is. */
export async function formatLike(original: string, edited: string): Promise<string> {
  return (await formatCode(original)) === original ? formatCode(edited) : edited
}
