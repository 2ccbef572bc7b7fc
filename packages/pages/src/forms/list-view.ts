import type { Choice, Choices } from '../controls/choices.js'
import { MAX_CHOICES } from '../controls/choices.js'
import type { Field } from './form-body.js'
import { byLabel } from './form-field.js'

/** What a select above a list is given. */
export interface FilterView {
  name: string
  label: string
  value: string
  options: Choice[]
}

/** The query of a list's page, which the list has accepted. */
export class ListQuery {
  readonly #parameters = new URLSearchParams()

  constructor(query: object) {
    for (const [name, values] of Object.entries(query)) {
      for (const value of [values].flat()) {
        if (value !== undefined && value !== '') this.#parameters.append(name, String(value))
      }
    }
  }

  get(name: string): string {
    return this.#parameters.get(name) ?? ''
  }

  get isFiltered(): boolean {
    return [...this.#parameters.keys()].some((name) => !['cursor', 'limit', 'sort'].includes(name))
  }

  /** The query string of another page of the same list, or of its first. */
  at(cursor?: string): string {
    const parameters = new URLSearchParams(this.#parameters)
    parameters.delete('cursor')
    if (cursor) parameters.set('cursor', cursor)
    return parameters.size > 0 ? `?${parameters}` : ''
  }

  /** Undefined for a field that has nothing to choose from. */
  async filterOf({
    name,
    label,
    options = [],
    choices,
  }: Omit<Field, 'schema'>): Promise<FilterView | undefined> {
    const value = this.get(name)
    const all = choices
      ? await withChosen(choices, value === '' || value === 'null' ? [] : [value])
      : options
    return all.length > 0 ? { name, label, value, options: all } : undefined
  }
}

/** The rows that are joined to one, and those that could be. */
export async function pickerOf(
  choices: Choices,
  joined: { data: readonly { id: string }[] },
): Promise<{ chosen: Choice[]; offered: Choice[] }> {
  const ids = joined.data.map(({ id }) => id)
  const all = await withChosen(choices, ids)
  return {
    chosen: all.filter(({ value }) => ids.includes(value)),
    offered: all.filter(({ value }) => !ids.includes(value)),
  }
}

/** The newest rows and these, by name. */
async function withChosen(choices: Choices, ids: readonly string[]): Promise<Choice[]> {
  const listed = (await choices.list()).slice(0, MAX_CHOICES)
  const older = ids.filter((id) => !listed.some(({ value }) => value === id))
  return [...listed, ...(await choices.find(older))].sort((a, b) =>
    byLabel.compare(a.label, b.label),
  )
}
