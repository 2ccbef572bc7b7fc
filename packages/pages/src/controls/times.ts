import { formats } from '@fastify-scopes/resources/internal'
import { type Control, must } from './control.js'

// A browser's time inputs end at the millisecond.
const CLOCK = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,3})?)?$/

export function date(label: string): Control {
  return {
    label,
    type: 'date',
    holds: formats.isDate,
    parse: (typed) =>
      must(typed.trim(), formats.isDate(typed.trim()), 'a date that exists, such as 2030-01-31'),
    format: String,
  }
}

export function time(label: string): Control {
  return {
    label,
    type: 'time',
    attributes: { step: 'any' },
    holds: (typed) => CLOCK.test(typed),
    normalize: shortClock,
    parse(typed) {
      const value = typed.trim().replace(/^\d\d:\d\d$/, '$&:00')
      return must(value, formats.TIME.test(value), 'a time of day, such as 14:30')
    },
    format: (value) => shortClock(String(value)),
  }
}

/** A browser does not send its time zone, so the form is in UTC, and says so. */
export function datetime(label: string): Control {
  const format = (value: unknown) => shortClock(String(value).replace(/Z$/, ''))
  return {
    label,
    type: 'datetime-local',
    attributes: { step: 'any' },
    hint: 'In UTC.',
    holds: (typed) =>
      formats.isDate(typed.slice(0, 10)) && typed[10] === 'T' && CLOCK.test(typed.slice(11)),
    normalize: shortClock,
    parse(typed) {
      const value = typed
        .trim()
        .replace(/^(.{10}) /, '$1T')
        .replace(/^.{10}T\d\d:\d\d(?!:)/, '$&:00')
        .replace(/^.{10}T[\d:.]+$/, '$&Z')
      return must(value, formats.isDatetime(value), 'a date and time, such as 2030-01-31 14:30')
    },
    format,
    display: (value) => `${format(value).replace('T', ' ').replace(/\.\d+/, '')} UTC`,
  }
}

/** Without the zeros at the end, which a browser may add or drop. */
function shortClock(clock: string): string {
  return clock
    .replace(/(\.\d{0,5}?)0{1,6}$/, '$1')
    .replace(/\.$/, '')
    .replace(/(\d\d:\d\d):00$/, '$1')
}
