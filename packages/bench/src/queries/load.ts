import type { Turn } from '../interleave.js'
import type { Call } from './contenders.js'
import { AT_A_TIME, POSTS_PER_TENANT } from './database.js'

/** A turn of `count` calls, a few at a time, that go through the tenants in a scattered order. */
export function turnOf(call: Call, count: number, tenants: number, callers = AT_A_TIME): Turn {
  let made = 0
  return async () => {
    const last = made + count
    const work = async (): Promise<void> => {
      while (made < last) {
        const step = made++
        const id = ((step + Math.floor(step / tenants)) % POSTS_PER_TENANT) + 1
        await call(((step * 7919) % tenants) + 1, id)
      }
    }
    const start = performance.now()
    await Promise.all(Array.from({ length: callers }, work))
    return (count * 1000) / (performance.now() - start)
  }
}
