import { CompiledQuery, type Kysely } from 'kysely'
import { findScopedRole, runOn, type ScopedRole } from '../row-security/scoped-role.js'
import type { Facts } from './facts.js'
import { FACTS } from './facts-query.js'

/** Postgres would spend far longer compiling the query than running it. */
const NO_JIT = CompiledQuery.raw('set local jit = off')

export async function readFacts(
  kysely: Kysely<unknown>,
  typeNames: readonly string[],
): Promise<Facts & { readonly role: ScopedRole }> {
  const read = async (trx: Kysely<unknown>) => {
    const run = runOn(trx)
    const role = await findScopedRole(run)
    const [row] = await run<{ facts: string }>(CompiledQuery.raw(FACTS, [role.name, typeNames]))
    return { ...(JSON.parse((row as { facts: string }).facts) as Facts), role }
  }
  if (kysely.isTransaction) {
    const run = runOn(kysely)
    const [before] = await run<{ jit: string }>(CompiledQuery.raw('show jit'))
    await run(NO_JIT)
    const facts = await read(kysely)
    await run(CompiledQuery.raw("select set_config('jit', $1, true)", [before?.jit]))
    return facts
  }
  return kysely.transaction().execute(async (trx) => {
    const run = runOn(trx)
    await run(CompiledQuery.raw('set transaction read only'))
    await run(NO_JIT)
    return read(trx)
  })
}
