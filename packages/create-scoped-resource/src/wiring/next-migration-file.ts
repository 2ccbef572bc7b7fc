import { posix } from 'node:path'
import { UsageError } from '../errors.js'
import type { Plan } from '../plan/plan.js'

const STAMP = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)/

/**
 * Named for the time in UTC, but after every other migration, since Kysely runs them by name. An
 * app that numbers them in its own way gets the next number.
 */
export function nextMigrationFile(plan: Plan, folder: string, name: string): string {
  const numbered = plan.list(folder).filter((file) => /^\d/.test(file))
  const latest = numbered.findLast((file) => STAMP.test(file)) ?? ''
  const taken = Date.parse(latest.slice(0, 14).replace(STAMP, '$1-$2-$3T$4:$5:$6Z')) || 0
  const time = new Date(Math.max(now().getTime(), taken + 1000))
  const stamped = `${time.toISOString().replace(/\D/g, '').slice(0, 14)}_${name}.ts`
  const last = numbered.at(-1) ?? ''
  const [, number = '', mark] = /^(\d+)([-_]?)/.exec(last) ?? []
  const isCounted = /^0/.test(number) || last > stamped
  const next = String(BigInt(number) + 1n).padStart(number.length, '0')
  return posix.join(folder, isCounted ? `${next}${mark || '_'}${name}.ts` : stamped)
}

function now(): Date {
  const fixed = process.env.SOURCE_DATE_EPOCH
  if (!fixed) return new Date()
  if (/^\d{1,11}$/.test(fixed)) return new Date(Number(fixed) * 1000)
  throw new UsageError(
    `SOURCE_DATE_EPOCH is '${fixed}'. Set it to seconds since 1970, or unset it.`,
  )
}
