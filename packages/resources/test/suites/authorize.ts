import type { Test } from 'tap'
import { authorize } from '../../src/index.js'

export async function testAuthorize(t: Test): Promise<void> {
  const reader = {
    held: ['posts:read'],
    can(permission: 'posts:read' | 'posts:delete') {
      return this.held.includes(permission)
    },
  }
  const refusal = { statusCode: 403, code: 'FST_SCOPES_FORBIDDEN', message: /'posts:delete'/ }

  t.doesNotThrow(() => authorize(reader, 'posts:read'))
  t.throws(() => authorize(reader, 'posts:read', 'posts:delete'), refusal, 'it needs them all')
  for (const scope of [{}, { can: true }, { can: async () => true }, { can: () => 'yes' }]) {
    t.throws(() => authorize(scope as never, 'posts:delete' as never), refusal)
  }
  t.throws(() => authorize(null as never, 'posts:read' as never), {
    code: 'FST_SCOPES_MISSING_SCOPE',
  })
}
