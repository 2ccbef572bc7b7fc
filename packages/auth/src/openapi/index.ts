export { securitySchemes, withSecurity } from './security.js'
