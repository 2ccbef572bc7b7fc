import type { Control } from '../controls/control.js'
import { datetime } from '../controls/times.js'
import type { Field } from './form-body.js'

export type Row = { id: string } & Record<string, unknown>

/** Gives a function that turns any of these rows into text. A reference shows the name of its row. */
export async function displayerFor(fields: Field[], rows: Row[]) {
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

  return (row: Row): Record<string, string> =>
    Object.fromEntries(Object.entries(row).map(([name, value]) => [name, textFor(name, value)]))
}
