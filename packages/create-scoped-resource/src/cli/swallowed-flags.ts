import { UsageError } from '../errors.js'
import type { FlagValues } from '../input/command.js'
import { nearest } from '../input/suggest.js'
import type { Terminal } from '../input/terminal.js'

const PREFIX = 'npm_config_'

/** Losing one of these does harm, so a misspelling of it counts too. */
const CRITICAL = ['scope', 'no-scope', 'dry-run']

/**
 * Before a `--`, npm keeps every flag for itself, and leaves a trace in the environment. The flag
 * cannot be obeyed from there: its value may be among the arguments, or come from an .npmrc.
 */
export function refuseSwallowedFlags(
  names: readonly string[],
  given: FlagValues,
  env: Terminal['env'],
): void {
  const received = Object.keys(given).map(positive)
  for (const [variable, value = ''] of Object.entries(env)) {
    if (!variable.startsWith(PREFIX)) continue
    const setting = variable.slice(PREFIX.length).replaceAll('_', '-')
    // npm's own scopes, as in `scope=@acme`, are no scope of ours.
    if (setting === 'scope' && value.startsWith('@')) continue
    const isOff = value === 'false' || (value === '' && setting !== 'scope')
    const typed = isOff ? `no-${setting}` : value && setting
    const flag = names.includes(typed) ? typed : !isOff && value && nearest(typed, CRITICAL)
    if (!flag || !names.includes(flag) || received.includes(positive(flag))) continue
    const remedy = flag === 'scope' ? '--scope <name>' : `--${flag}`
    throw new UsageError(
      `npm kept --${typed} for itself, so nothing was written. Put -- before the flags: ` +
        `npm create scoped-resource <arguments> -- ${remedy}`,
    )
  }
}

function positive(flag: string): string {
  return flag.replace(/^no-/, '')
}
