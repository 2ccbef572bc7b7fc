import { closest, distance } from 'fastest-levenshtein'

/** The known name that `name` is probably a slip for. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined
  const folded = known.map(fold)
  const best = closest(fold(name), folded)
  const isNear = distance(fold(name), best) <= Math.max(2, best.length / 3)
  return isNear ? known[folded.indexOf(best)] : undefined
}

/** The remedy for an unknown name, as a sentence: the nearest known one, or else all of them. */
export function suggest(name: string, known: readonly string[]): string {
  const match = nearest(name, known)
  return match ? `Did you mean '${match}'?` : `Use one of: ${known.join(', ')}.`
}

function fold(name: string): string {
  return name.toLowerCase().replace(/[_-]/g, '')
}
