export * from './organizations.js'
export * from './scope.js'
export * from './user-deletion.js'
export * from './users.js'
