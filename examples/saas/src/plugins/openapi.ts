import swagger from '@fastify/swagger'
import swaggerUi from '@fastify/swagger-ui'
import { securitySchemes, withSecurity } from '@fastify-scopes/auth/openapi'
import fastifyPlugin from 'fastify-plugin'

const title = 'saas'

export default fastifyPlugin(async (app) => {
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title, version: '0.1.0' },
      components: { securitySchemes },
    },
    transform: withSecurity(app),
  })
  await app.register(swaggerUi, { routePrefix: '/docs', theme: { title } })
  app.get('/openapi.json', { config: { scope: false }, schema: { hide: true } }, async () =>
    app.swagger(),
  )
})
