// What our other packages share with this one. It is no public interface, and changes with them.
export { markRounded, parseJsonBodies } from './http/json-body.js'
export * as formats from './input/formats.js'
export { traitsOf } from './input/rule.js'
