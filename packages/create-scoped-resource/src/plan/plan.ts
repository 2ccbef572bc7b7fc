import { isUtf8 } from 'node:buffer'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { messageOf, ProjectFileError, UsageError } from '../errors.js'
import { inStyleOf, plainText } from './text-style.js'

export interface Change {
  /** `overwrite` and `discard` lose what the file held, so they need `--force`. */
  readonly kind: 'create' | 'update' | 'overwrite' | 'remove' | 'discard'
  readonly path: string
  readonly before: Buffer | undefined
  readonly after: string | Uint8Array | undefined
}

interface PlannedFile {
  readonly stored: Buffer | undefined
  contents: string | Uint8Array | undefined
  isCreated: boolean
  losesEdits?: boolean
}

/** Every change of one command, in memory. Paths are relative to `root`, with forward slashes. */
export class Plan {
  readonly root: string
  readonly manualEdits: { readonly path: string; readonly byHand: string }[] = []
  routes: string[] = []
  next: string[] = []
  notes: string[] = []
  /** Ways out of a conflict other than `--force`. */
  readonly remedies: string[] = []
  /** Runs once the files are written, and never in a dry run. */
  afterWrite?: () => Promise<void>
  readonly #files = new Map<string, PlannedFile>()

  constructor(root: string) {
    this.root = root
  }

  /** The text as earlier steps left it, with LF and no byte-order mark. */
  read(path: string): string | undefined {
    const { contents } = this.#file(path)
    return typeof contents === 'object' ? Buffer.from(contents).toString() : contents
  }

  /** The sorted names in a folder, planned files among them. */
  list(folder: string): string[] {
    const stored = orMissing(folder, () => readdirSync(join(this.root, folder))) ?? []
    const planned = [...this.#files]
      .filter(([, file]) => file.contents !== undefined)
      .map(([path]) => posix.relative(folder, path).split('/')[0] ?? '')
      .filter((name) => name !== '' && name !== '..')
    const isRemoved = (name: string): boolean => {
      const file = this.#files.get(posix.join(folder, name))
      return file !== undefined && file.contents === undefined
    }
    return [...new Set([...stored, ...planned])].filter((name) => !isRemoved(name)).sort()
  }

  /** The paths of the folders in a folder. */
  folders(folder: string): string[] {
    return this.list(folder)
      .map((name) => posix.join(folder, name))
      .filter(
        (path) =>
          statSync(join(this.root, path), { throwIfNoEntry: false })?.isDirectory() ??
          !this.#files.has(path),
      )
  }

  create(path: string, contents: string | Uint8Array): void {
    const file = this.#file(path)
    const plain = typeof contents === 'string' ? plainText(contents) : contents
    if (file.isCreated && plain !== file.contents) {
      throw new UsageError(`Two of the files to generate are both ${path}. Choose another name.`)
    }
    file.contents = plain
    file.isCreated = true
  }

  createIfMissing(path: string, contents: string | Uint8Array): void {
    if (this.#file(path).contents === undefined) this.create(path, contents)
  }

  remove(path: string, { losesEdits = false } = {}): void {
    Object.assign(this.#file(path), { contents: undefined, losesEdits })
  }

  /** When the file is missing or `change` returns undefined, the user is shown `byHand`. */
  edit(path: string, change: (source: string) => string | undefined, byHand: string): void {
    const file = this.#file(path)
    const edited = typeof file.contents === 'string' ? change(file.contents) : undefined
    if (edited === undefined) this.manualEdits.push({ path, byHand })
    else file.contents = edited
  }

  /** A copy to try things on. It has this plan's files as if they were stored, and none of its notes. */
  fork(): Plan {
    const copy = new Plan(this.root)
    for (const [path, file] of this.#files) copy.#files.set(path, { ...file, isCreated: false })
    return copy
  }

  /** The texts that `create` has written, with later edits. */
  created(): Map<string, string> {
    return new Map(
      [...this.#files].flatMap(([path, { isCreated, contents }]) =>
        isCreated && typeof contents === 'string' ? [[path, contents]] : [],
      ),
    )
  }

  changes(): Change[] {
    return [...this.#files].flatMap(
      ([path, { stored, contents, isCreated, losesEdits }]): Change[] => {
        const kind = losesEdits ? 'discard' : 'remove'
        if (contents === undefined)
          return stored ? [{ kind, path, before: stored, after: undefined }] : []
        if (!stored) return [{ kind: 'create', path, before: undefined, after: contents }]
        const isText = typeof contents === 'string'
        if (isText ? contents === decode(stored) : stored.equals(contents)) return []
        const after = isText ? inStyleOf(stored.toString(), contents) : contents
        return [{ kind: isCreated ? 'overwrite' : 'update', path, before: stored, after }]
      },
    )
  }

  #file(given: string): PlannedFile {
    const path = posix.normalize(given)
    let file = this.#files.get(path)
    if (!file) {
      const stored = orMissing(path, () => readFileSync(join(this.root, path)))
      file = { stored, contents: stored && decode(stored), isCreated: false }
      this.#files.set(path, file)
    }
    return file
  }
}

/** What is not UTF-8 stays bytes, which no edit touches: decoding it would lose characters. */
function decode(stored: Buffer): string | Uint8Array {
  return isUtf8(stored) ? plainText(stored.toString()) : stored
}

function orMissing<Result>(path: string, read: () => Result): Result | undefined {
  try {
    return read()
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'ENOENT') return undefined
    const problem =
      code === 'EISDIR'
        ? 'it is a folder, where a file belongs. Move it away.'
        : code === 'ENOTDIR'
          ? 'its path leads through a file, where a folder belongs. Move that file away.'
          : `${messageOf(error)}. Make it readable.`
    throw new ProjectFileError(path, problem)
  }
}
