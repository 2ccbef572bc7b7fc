import { type FieldErrors, faultOf, InvalidInputError } from '@fastify-scopes/resources'
import type { Static, TObject } from '@sinclair/typebox'
import { type Control, Unreadable } from '../controls/control.js'
import { fieldErrors } from '../site/refusals.js'
import {
  type Body,
  type Field,
  fingerprint,
  formatValue,
  isRedacted,
  parseText,
  textOf,
  toBody,
} from './form-body.js'
import { type Displayed, displayerFor, type Row } from './form-display.js'
import { type FieldView, viewOf } from './form-field.js'
import { type FilterView, ListQuery } from './list-view.js'

/** Longer than any title. */
const EXCERPT = /^(.{255}).+/su
/** The hidden input that holds an edit form's fingerprints. No field can have this name. */
const FINGERPRINTS = '_fingerprints'

/** What a form's view is given. */
export interface FormView {
  fields: Record<string, FieldView>
  errors: FieldErrors
  fingerprints?: string
}

/** What a list's view is given. `first` and `next` are the query strings of those pages. */
export interface ListView {
  rows: Displayed[]
  filters: FilterView[]
  q: string
  sort: string
  isFiltered: boolean
  first: string | undefined
  next: string | undefined
}

/** Turns a resource's values into the text of its form and pages, and that text back. */
export class ResourceForm<Schema extends TObject> {
  readonly #fields: Field[]
  readonly #shown: Omit<Field, 'schema'>[]

  /** `readOnly` has controls for what pages show and no form sets, such as an author. */
  constructor(
    schema: Schema,
    controls: { [Name in keyof Static<Schema>]: Control },
    readOnly: Record<string, Control> = {},
  ) {
    const byName: Record<string, Control | undefined> = controls
    this.#fields = Object.entries(schema.properties).flatMap(([name, property]) => {
      const control = byName[name]
      return control ? [{ ...control, name, schema: property }] : []
    })
    this.#shown = [
      ...this.#fields,
      ...Object.entries(readOnly).map(([name, control]) => ({ ...control, name })),
    ]
  }

  /** The form for a new row, with these values and each other field's default. */
  blank(values: Partial<Static<Schema>> = {}): Promise<FormView> {
    const shown = this.#fields.filter((field) => !isRedacted(field))
    const defaults = Object.fromEntries(shown.map(({ name, schema }) => [name, schema.default]))
    return this.#view(toBody(this.toText({ ...defaults, ...values })), {})
  }

  /** The form for a row that exists. */
  edit(row: Row): Promise<FormView> {
    const texts = this.toText(row)
    const fingerprints = this.#fields
      .filter((field) => !isRedacted(field))
      .map((field) => fingerprint(field, texts[field.name] ?? ''))
    return this.#view(toBody(texts), {}, fingerprints.join(' '))
  }

  /** The form as it was sent, with the faults of an `InvalidInputError`. Throws any other error. */
  rejected(sent: unknown, error: unknown, { isEdit = false } = {}): Promise<FormView> {
    const errors = fieldErrors(error)
    const body = toBody(sent)
    return this.#view(body, errors, isEdit ? fingerprintsIn(body) : undefined)
  }

  /** The input of a new row. Throws an error that names every bad field. */
  read(sent: unknown): Static<Schema> {
    const body = toBody(sent)
    return this.#values((field) => {
      const text = textOf(field, body)
      // A form may lack the input, as one does that was opened before the field was added.
      const isDefault = text === undefined && field.schema.default !== undefined
      return isDefault ? undefined : parseText(field, text ?? '')
    })
  }

  /** Only the fields that were changed, so that the rest keep their exact, and newest, values. */
  readChanges(sent: unknown): Partial<Static<Schema>> {
    const body = toBody(sent)
    const shown = new Set(fingerprintsIn(body).split(' '))
    return this.#values((field) => {
      const text = textOf(field, body)
      if (isRedacted(field) && !text) {
        return body.has(`${field.name}-clear`) ? parseText(field, '') : undefined
      }
      const isKept = text === undefined || shown.has(fingerprint(field, text))
      return isKept ? undefined : parseText(field, text)
    })
  }

  /** What one would enter for these values. */
  toText(values: Record<string, unknown>): Record<string, string> {
    return Object.fromEntries(
      this.#fields.map((field) => [field.name, formatValue(field, values[field.name])]),
    )
  }

  /** A row's values as text for a reader. */
  async display(row: Row): Promise<Displayed> {
    return (await displayerFor(this.#shown, [row]))(row)
  }

  /** The same for the rows of a list, with long values cut short. */
  async displayList(rows: Row[]): Promise<Displayed[]> {
    const display = await displayerFor(this.#shown, rows)
    return rows.map((row) => display(row, (text) => text.replace(EXCERPT, '$1…')))
  }

  /** A page of a list, for the query that gave it, with a select for each of `filters`. */
  async listView(
    page: { data: Row[]; nextCursor: string | null },
    query: object = {},
    filters: readonly string[] = [],
  ): Promise<ListView> {
    const asked = new ListQuery(query)
    const selects: FilterView[] = []
    for (const field of this.#shown.filter(({ name }) => filters.includes(name))) {
      const select = await asked.filterOf(field)
      if (select) selects.push(select)
    }
    return {
      rows: await this.displayList(page.data),
      filters: selects,
      q: asked.get('q'),
      sort: asked.get('sort'),
      isFiltered: asked.isFiltered,
      first: asked.get('cursor') ? asked.at() : undefined,
      next: page.nextCursor ? asked.at(page.nextCursor) : undefined,
    }
  }

  async #view(body: Body, errors: FieldErrors, fingerprints?: string): Promise<FormView> {
    const fields: Record<string, FieldView> = {}
    for (const field of this.#fields) {
      const wasEmpty = isRedacted(field) || fingerprints?.includes(fingerprint(field, '')) === true
      fields[field.name] = await viewOf(field, {
        text: typedInto(field, body),
        keepsIfEmpty: fingerprints !== undefined && wasEmpty,
        isCleared: body.has(`${field.name}-clear`),
      })
    }
    return { fields, errors, fingerprints }
  }

  #values(read: (field: Field) => unknown): Static<Schema> {
    const values: Record<string, unknown> = {}
    const errors: FieldErrors = {}
    for (const field of this.#fields) {
      try {
        const value = read(field)
        if (value === undefined) continue
        const fault = faultOf(field.schema, value)
        if (fault) errors[field.name] = [fault]
        else values[field.name] = value
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error
        errors[field.name] = [error.message]
      }
    }
    if (Object.keys(errors).length > 0) throw new InvalidInputError(errors)
    return values
  }
}

function fingerprintsIn(body: Body): string {
  const fingerprints = body.get(FINGERPRINTS)
  return typeof fingerprints === 'string' ? fingerprints : ''
}

function typedInto(field: Field, body: Body): string {
  try {
    return textOf(field, body) ?? ''
  } catch {
    return ''
  }
}
