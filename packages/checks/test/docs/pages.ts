import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Slugger from 'github-slugger'
import { marked } from 'marked'
import { CHECKOUT } from '../../api/public-packages.js'

export type Page = ReturnType<typeof parsePage>

export function readPages(): Page[] {
  const inside = (folder) => readdirSync(join(CHECKOUT, folder)).map((name) => `${folder}/${name}`)
  const readmes = [...inside('packages'), ...inside('examples')].map((path) => `${path}/README.md`)
  const docs = readdirSync(join(CHECKOUT, 'docs'), { recursive: true }).map(
    (path) => `docs/${path}`,
  )
  return ['README.md', 'CONTRIBUTING.md', ...docs, ...readmes]
    .filter((path) => path.endsWith('.md') && existsSync(join(CHECKOUT, path)))
    .map((path) => parsePage(path, readFileSync(join(CHECKOUT, path), 'utf8')))
}

/** A page's anchors, as GitHub makes them, and its links, code spans and blocks with their lines. */
export function parsePage(path: string, text: string) {
  const page = { path, anchors: [], links: [], spans: [], blocks: [] }
  const slugger = new Slugger()
  const lineOf = lineFinder(text)
  marked.walkTokens(marked.lexer(text), (token) => {
    if (token.type === 'heading') {
      page.anchors.push(slugger.slug(plainText(token)))
    } else if (token.type === 'link' || token.type === 'image') {
      page.links.push({ href: token.href, section: page.anchors.at(-1), line: lineOf(token) })
    } else if (token.type === 'codespan') {
      page.spans.push({ text: token.text, line: lineOf(token) })
    } else if (token.type === 'code') {
      const section = page.anchors.at(-1)
      page.blocks.push({ language: token.lang, code: token.text, section, line: lineOf(token) })
    }
  })
  return page
}

const plainText = (token) => token.tokens?.map(plainText).join('') ?? token.text

/** marked keeps no positions, but hands its tokens over in the order of the text. */
function lineFinder(text: string) {
  const lines = text.split('\n')
  let from = 0
  return (token): number => {
    const own = token.raw.trim().split('\n')
    const found = lines.findIndex((line, index) => index >= from && line.includes(own[0]))
    const start = Math.max(found, from)
    from = token.type === 'code' ? start + own.length : start
    return start + 1
  }
}
