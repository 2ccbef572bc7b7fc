import type { Control } from '../controls/control.js'
import { datetime } from '../controls/times.js'
import type { Field } from './form-body.js'

export type Row = { id: string } & Record<string, unknown>

/** Each value of a row as text. `_values` is the row itself, for links and times. */
export type Displayed = Record<string, string> & { id: string; _values: Row }

/** Gives a function that turns any of these rows into text. A reference shows the name of its row. */
export async function displayerFor(fields: Omit<Field, 'schema'>[], rows: Row[]) {
  const labels = new Map<string, string>()
  for (const { name, choices } of fields) {
    const ids = new Set(rows.map((row) => row[name]).filter((id) => typeof id === 'string'))
    for (const { value, label } of (await choices?.find([...ids])) ?? []) {
      labels.set(`${name}=${value}`, label)
    }
  }
  const controls = new Map<string, Control>(fields.map((field) => [field.name, field]))
  controls.set('created_at', datetime('Created')).set('updated_at', datetime('Updated'))

  function textFor(name: string, value: unknown): string {
    if (value === null) return ''
    const { choices, format = String, display = format } = controls.get(name) ?? {}
    return (choices && labels.get(`${name}=${value}`)) ?? display(value)
  }

  return (row: Row, shorten = (text: string): string => text): Displayed => {
    const texts = Object.entries(row).map(([name, value]) => [name, shorten(textFor(name, value))])
    return { ...Object.fromEntries(texts), _values: row }
  }
}
