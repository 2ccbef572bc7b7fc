import { posix } from 'node:path'
import { UsageError } from '../errors.js'
import type { Plan } from '../plan/plan.js'

const STAMP = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)/

/** Named for the time in UTC, but after every other migration, since Kysely runs them by name. */
export function nextMigrationFile(plan: Plan, folder: string, name: string): string {
  const latest = plan.list(folder).findLast((file) => STAMP.test(file)) ?? ''
  const taken = Date.parse(latest.slice(0, 14).replace(STAMP, '$1-$2-$3T$4:$5:$6Z')) || 0
  const time = new Date(Math.max(now().getTime(), taken + 1000))
  const stamp = time.toISOString().replace(/\D/g, '').slice(0, 14)
  return posix.join(folder, `${stamp}_${name}.ts`)
}

function now(): Date {
  const fixed = process.env.SOURCE_DATE_EPOCH
  if (!fixed) return new Date()
  if (/^\d{1,11}$/.test(fixed)) return new Date(Number(fixed) * 1000)
  throw new UsageError(
    `SOURCE_DATE_EPOCH is '${fixed}'. Set it to seconds since 1970, or unset it.`,
  )
}
