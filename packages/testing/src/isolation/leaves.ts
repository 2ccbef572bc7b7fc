export type Path = readonly (string | number)[]

export interface Leaf {
  readonly path: Path
  readonly value: unknown
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Every value that is a file, or neither an object nor an array, with the keys that lead to it. */
export function leavesOf(value: unknown, path: Path = []): Leaf[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => leavesOf(item, [...path, index]))
  if (!isRecord(value) || value instanceof Blob) return [{ path, value }]
  return Object.entries(value).flatMap(([key, item]) => leavesOf(item, [...path, key]))
}

export function readAt(value: unknown, path: Path): unknown {
  return path.reduce((holder, key) => (holder as Record<string, unknown> | null)?.[key], value)
}

/** Does nothing where the value's holder is missing. */
export function writeAt(root: object, path: Path, value: unknown): void {
  const holder = readAt(root, path.slice(0, -1))
  if (typeof holder === 'object' && holder) Reflect.set(holder, path.at(-1) ?? '', value)
}

/** The last key that is no index. */
export function nameAt(path: Path): string {
  return path.findLast((key) => typeof key === 'string') ?? ''
}
