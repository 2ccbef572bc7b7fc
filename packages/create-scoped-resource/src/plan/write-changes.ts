import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import { dirname, join } from 'node:path'
import { messageOf, WriteError } from '../errors.js'
import type { Change } from './plan.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/**
 * Writes all the changes or none. Each is first drafted beside its file, which is where a full disk
 * or a missing permission shows; only then are the drafts renamed into place.
 */
export function writeChanges(root: string, changes: readonly Change[]): void {
  const undo: { path: string; step: () => void }[] = []
  const suffix = `.${randomBytes(4).toString('hex')}.draft`
  let current = ''

  // With a listener, a signal cannot end the process between two of these synchronous steps.
  const hold = (): void => {}
  for (const signal of SIGNALS) process.on(signal, hold)
  try {
    const drafts = changes.map((change) => {
      const { path, before, after } = change
      current = path
      // Through a symbolic link, which stays one.
      const target =
        before && after !== undefined ? fs.realpathSync(join(root, path)) : join(root, path)
      for (const folder of missingFolders(dirname(target))) {
        fs.mkdirSync(folder)
        undo.push({ path: folder, step: () => fs.rmdirSync(folder) })
      }
      if (before) fs.accessSync(target, fs.constants.W_OK)
      const draft = target + suffix
      undo.push({ path: draft, step: () => fs.existsSync(draft) && fs.rmSync(draft) })
      if (after === undefined) return { path, before, target, draft: undefined }
      fs.writeFileSync(draft, after, { flag: 'wx' })
      if (before) copyPermissions(target, draft)
      return { path, before, target, draft }
    })
    for (const { path, before, target, draft } of drafts) {
      current = path
      if (!isStill(target, before)) throw new Error('something else changed it meanwhile')
      if (draft) fs.renameSync(draft, target)
      else fs.rmSync(target)
      undo.push({
        path,
        step: () => (before ? fs.writeFileSync(target, before) : fs.rmSync(target)),
      })
    }
    for (const { target, draft } of drafts) if (!draft) removeIfEmpty(dirname(target))
  } catch (error) {
    const unrestored = undo.reverse().filter(({ step }) => !succeeds(step))
    const reason = messageOf(error).replaceAll(suffix, '')
    throw new WriteError(
      current,
      reason,
      unrestored.map(({ path }) => path),
    )
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold)
  }
}

function removeIfEmpty(folder: string): void {
  if (succeeds(() => fs.rmdirSync(folder))) removeIfEmpty(dirname(folder))
}

/** From the outermost in. */
function missingFolders(folder: string): string[] {
  if (fs.existsSync(folder) || dirname(folder) === folder) return []
  return [...missingFolders(dirname(folder)), folder]
}

function copyPermissions(from: string, to: string): void {
  const { mode, uid, gid } = fs.statSync(from)
  // Only root may give a file away, and only root, in a container say, needs to.
  succeeds(() => fs.chownSync(to, uid, gid))
  fs.chmodSync(to, mode)
}

function isStill(target: string, before: Buffer | undefined): boolean {
  if (before) return before.equals(fs.readFileSync(target))
  return !fs.lstatSync(target, { throwIfNoEntry: false })
}

function succeeds(step: () => void): boolean {
  try {
    step()
    return true
  } catch {
    return false
  }
}
