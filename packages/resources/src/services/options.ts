/** What to set an option to, and whether it is valid or a test of its value. */
export type OptionRule = [expected: string, passes: boolean | ((value: unknown) => boolean)]

interface Refusals {
  /** Returns nothing for a name that may pass. */
  unknown(name: string, known: string): Error | undefined
  invalid(name: string, expected: string): Error
}

/** Throws for the first option that breaks its rule or has none, so that a typo weakens nothing. */
export function enforceOptions(
  options: unknown,
  rules: Record<string, OptionRule>,
  { unknown, invalid }: Refusals,
): void {
  const given: Record<string, unknown> = Object(options)
  for (const name of Object.keys(given)) {
    const error = !Object.hasOwn(rules, name) && unknown(name, Object.keys(rules).join(', '))
    if (error) throw error
  }
  for (const [name, [expected, passes]] of Object.entries(rules)) {
    if (!(typeof passes === 'function' ? passes(given[name]) : passes))
      throw invalid(name, expected)
  }
}
