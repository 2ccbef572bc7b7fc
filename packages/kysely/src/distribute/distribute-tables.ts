import { CompiledQuery } from 'kysely'
import { CannotDistributeError, DatabaseOptionError } from '../errors.js'
import type { Declared } from '../handle/declared.js'
import { runOn } from '../row-security/scoped-role.js'
import { TURN } from '../row-security/statements.js'
import { takeSurvey } from '../survey/survey.js'
import { readCluster } from './cluster.js'
import { findObstacles } from './obstacles.js'
import { placeTables } from './placements.js'
import { planSteps } from './steps.js'

export async function distribute(
  declared: Declared,
  options: { readonly dryRun?: unknown },
): Promise<string[]> {
  const { dryRun = false, ...others } = { ...options }
  if (typeof dryRun !== 'boolean' || Object.keys(others).length > 0) {
    throw new DatabaseOptionError('distributeTables() has one option: dryRun, true or false.')
  }
  if (dryRun) return plan(declared)
  const work = async (kysely: Declared['kysely']): Promise<string[]> => {
    const run = runOn(kysely)
    await run(CompiledQuery.raw(`select ${TURN}`))
    // The survey reads tables, and no key to a reference table can change after a parallel read.
    await run(CompiledQuery.raw("set local citus.multi_shard_modify_mode = 'sequential'"))
    const steps = await plan({ ...declared, kysely })
    for (const step of steps) {
      await run(CompiledQuery.raw(step)).catch((cause) => {
        const said = [cause.message, cause.detail, cause.hint].filter(Boolean).join('\n')
        throw Object.assign(new CannotDistributeError(`This step failed: ${step}\n${said}`), {
          cause,
        })
      })
    }
    return steps
  }
  const { kysely } = declared
  if (kysely.isTransaction) return work(kysely)
  // After the wait for its turn, it must see what the one before it did.
  return kysely.transaction().setIsolationLevel('read committed').execute(work)
}

async function plan(declared: Declared): Promise<string[]> {
  const survey = await takeSurvey(declared)
  const cluster = await readCluster(runOn(declared.kysely), survey.role.name)
  const wanted = placeTables(survey, cluster)
  const obstacles = new Set(findObstacles(survey, cluster, wanted))
  if (obstacles.size > 0) throw new CannotDistributeError([...obstacles].join('\n'))
  return planSteps(survey, cluster, wanted)
}
