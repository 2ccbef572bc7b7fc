// What the pages of examples/saas import, and @fastify/multipart's part of a request.
import '../../../../pages/node_modules/@fastify/multipart/types/index.js'

export * as control from '@fastify-scopes/pages/controls'
export { pickerOf, ResourceForm } from '@fastify-scopes/pages/forms'
export { IssueInput } from './src/tracker/issue.js'
export { issueChoices } from './src/tracker/issue-choices.js'
export { formFor } from './src/views/issues/form.js'
