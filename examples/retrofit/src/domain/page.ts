import { PAGE_SIZE, type Page, type PageOptions, toPage } from '@fastify-scopes/resources'
import { DynamicModule, type SelectQueryBuilder } from 'kysely'

/** The rows after the cursor, oldest first. */
export async function page<DB, Table extends keyof DB, Row extends { id: string }>(
  query: SelectQueryBuilder<DB, Table, Row>,
  { limit = PAGE_SIZE, cursor = '0' }: PageOptions,
): Promise<Page<Row>> {
  const id = new DynamicModule<DB>().ref('id')
  const rows = await query
    .where(id, '>', cursor)
    .orderBy(id)
    .limit(limit + 1)
    .execute()
  return toPage(rows, limit)
}
