import { type SelectQueryBuilder, type StringReference, sql } from 'kysely'

export const MAX_CHOICES = 1000

export interface Choice {
  value: string
  label: string
}

/** The rows that a reference may lead to. */
export interface Choices {
  /** The newest rows, and one more than `MAX_CHOICES` if there are more. */
  list(): Promise<Choice[]>
  find(ids: string[]): Promise<Choice[]>
}

/** Offers the rows of a query, each named by a column, or else by its id. */
export function choicesFrom<Database, Table extends keyof Database>(
  rows: SelectQueryBuilder<Database, Table, object>,
  column?: StringReference<Database, Table>,
): Choices {
  const id = sql.ref('id')
  const name = sql.ref(column ?? 'id')
  const choices = rows
    .select([
      sql<string>`${id}::text`.as('value'),
      sql<string>`coalesce(nullif(left(trim(${name}::text), 255), ''), ${id}::text)`.as('label'),
    ])
    .$castTo<Choice>()
  return {
    list: () =>
      choices
        .orderBy(id, 'desc')
        .limit(MAX_CHOICES + 1)
        .execute(),
    find: async (ids) => (ids.length > 0 ? choices.where(id, 'in', ids).execute() : []),
  }
}

/** For rows that the scope may not read. It offers none, and a form keeps the one that is chosen. */
export const hiddenChoices: Choices = {
  list: async () => [],
  find: async (ids) => ids.map((value) => ({ value, label: 'Hidden' })),
}
