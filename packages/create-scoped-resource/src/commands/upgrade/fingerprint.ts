import { createHash } from 'node:crypto'

/** The same for two copies of a file that differ only in spacing, relative imports and the app's name. */
export function fingerprint(text: string): string {
  const essence = text
    .replace(/(?<=from ')\.[^']*\/(?=[^'/]+')/g, '')
    .replace(/^const (APP_NAME|title) = .*/m, '')
    .replace(/\s/g, '')
  return createHash('sha256').update(essence).digest('hex').slice(0, 16)
}
