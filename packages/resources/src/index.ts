export { authorize } from './authorize.js'
export {
  ClientError,
  type FieldErrors,
  found,
  InvalidInputError,
  NotFoundError,
  StillReferencedError,
} from './errors.js'
export { responses, useJsonApi } from './http/json-api.js'
export { faultOf, withRule } from './input/rule.js'
export { replacementOf, validate, validateId, withDefaults } from './input/validate.js'
export { type ListOptions, listOf } from './lists/list-schema.js'
export { loadPage } from './lists/page-size.js'
export {
  PAGE_SIZE,
  type Page,
  type PageOptions,
  pageOptionsSchema,
  pageSchema,
  toPage,
} from './lists/paging.js'
export { readList } from './lists/read-list.js'
export { searchable } from './lists/search.js'
export { read, readEach, toBytes, toJson, write } from './queries/columns.js'
export { type Constraints, explainDelete, explainWrite } from './queries/constraints.js'
export { checkReferences } from './queries/references.js'
export { readUtc, toUtc } from './queries/timestamps.js'
export { uuidV7 } from './queries/uuid-v7.js'
