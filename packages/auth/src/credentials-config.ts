/** In the config of each route of `createAuth`: what a caller may log in with there. */
export const CREDENTIALS = Symbol('credentials')

export type Credentials = 'any' | 'cookie' | 'optional' | 'none'
