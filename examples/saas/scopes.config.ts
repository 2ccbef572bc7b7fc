import { defineConfig } from 'fastify-scopes'
import {
  resolveKeyScope,
  resolveOrganizationScope,
  resolveUserScope,
} from './src/accounts/scope.js'

const config = defineConfig({
  scopes: {
    user: {
      default: true,
      module: './src/accounts/scope.ts',
      accessPath: ['user', 'id'],
      schemaKey: 'user_id',
      schemaType: 'uuid',
      schemaTable: 'users',
      testDataFixture: './test/support/accounts.ts',
      testLoginHelper: 'registerAndLogInUser',
      resolve: resolveUserScope,
    },
    organization: {
      parent: 'user',
      module: './src/accounts/scope.ts',
      accessPath: ['organization', 'id'],
      routePrefix: '/orgs/:org',
      routeAccessPath: ['organization', 'slug'],
      schemaKey: 'org_id',
      schemaType: 'uuid',
      schemaTable: 'organizations',
      testDataFixture: './test/support/organizations.ts',
      testLoginHelper: 'registerAndLogInUserWithOrg',
      resolve: resolveOrganizationScope,
      resolveAlone: resolveKeyScope,
    },
  },
})

export default config

declare module 'fastify-scopes' {
  interface Register {
    config: typeof config
  }
}
