import type { Database } from './db/scoped.js'
import { Accounts } from './domain/accounts.js'
import { Posts } from './domain/posts.js'

export interface Tenant {
  token: string
  postId: string
}

/** Adds what is missing and keeps the rest. Only a local database gets tokens anyone can guess. */
export async function seed(db: Database, local: boolean): Promise<{ ada: Tenant; bob: Tenant }> {
  const accounts = new Accounts(db)
  const posts = new Posts(db)

  async function seedTenant(name: string, slug: string): Promise<Tenant> {
    const scope = await accounts.enrol(`${name}@example.com`, slug, 'owner')
    const token = await accounts.issueToken(scope, local ? `${name}-local-token` : undefined)
    const { data } = await posts.list(scope, { limit: 1 })
    const post =
      data[0] ?? (await posts.create(scope, { title: `Plans of ${slug}`, body: 'Members only.' }))
    return { token, postId: post.id }
  }

  return { ada: await seedTenant('ada', 'acme'), bob: await seedTenant('bob', 'globex') }
}
