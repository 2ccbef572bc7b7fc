import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { CHECKOUT } from '../../api/public-packages.js'
import type { Page } from './pages.js'

/** The page's relative links that lead to no file, or to no heading of one of `pages`. */
export function brokenLinks(page: Page, pages: Page[]): string[] {
  const resolves = (href: string) => {
    const [file, anchor] = decodeURI(href).split('#')
    const path = file ? posix.join(posix.dirname(page.path), file) : page.path
    if (anchor === undefined) return !path.startsWith('..') && existsSync(join(CHECKOUT, path))
    return pages.find((other) => other.path === path)?.anchors.includes(anchor)
  }
  return page.links
    .filter(({ href }) => !URL.canParse(href) && !resolves(href))
    .map(({ href, line }) => `${page.path}:${line}: ${href} leads nowhere`)
}

/** The relative links of a package's README that need more than the files for which `has` holds. */
export function linksOutOfPackage(readme: Page, has: (file: string) => boolean): string[] {
  const staysInside = (href: string) => {
    const [file] = decodeURI(href).split('#')
    return !file || (!/^(\.\.|\/)/.test(posix.normalize(file)) && has(posix.normalize(file)))
  }
  return readme.links
    .filter(({ href }) => !URL.canParse(href) && !staysInside(href))
    .map(({ href, line }) => `${readme.path}:${line}: ${href} is not in the tarball`)
}

/** The pages that a page names by their path, in place of a link, and that do not exist. */
export function missingPages(page: Page, pages: Page[]): string[] {
  return page.spans
    .filter(({ text }) => /^docs\/.*\.md$/.test(text) && !pages.some(({ path }) => path === text))
    .map(({ text, line }) => `${page.path}:${line}: there is no ${text}`)
}
