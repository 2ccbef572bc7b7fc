export const COOKIE = 'session'
