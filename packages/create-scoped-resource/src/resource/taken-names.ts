// A resource may have any of these names. Its type or variable then gets a longer one.

const KEYWORDS = `abstract arguments as async await break case catch class const continue debugger
  default delete do else enum eval export extends false finally for function if implements import in
  instanceof interface let new null of package private protected public return static super switch
  this throw true try typeof undefined var void while with yield`

const GLOBALS = `AggregateError Array ArrayBuffer Atomics BigInt Boolean Buffer DataView Date Error
  EvalError Function Infinity Intl Iterator JSON Map Math NaN Number Object Promise Proxy RangeError
  ReferenceError Reflect RegExp Set String Symbol SyntaxError TypeError URIError WeakMap WeakRef
  WeakSet btoa constructor escape unescape globalThis`

const USED_BY_TEMPLATES = `ColumnType Constraints Generated Omit Page PageOptions Partial Required Scope ScopeOf
  Static Type anonymous app changed changes client columns constraints count created cursor data db
  error errors errorsOf field first foreign forged found id input kept limit n next nobody options other overrides
  params path schemas method who arrive query read reply request response responses routes row scope second shown sql stranger
  fields follow form formFor locate postForm refusalOf rows submitForm usePages view
  t tags taken url validate values write Listener collectEvents heard listener live openEvents overheard scoped
  unscoped Kysely checkReferences handleFor list readUtc references toUtc body done nested page parent choices writing filters joined pickerOf showList
  authorize hiddenChoices mayCreate mayDelete mayRead mayUpdate without withoutUpdate`

const TAKEN = new Set(`${KEYWORDS} ${GLOBALS} ${USED_BY_TEMPLATES}`.split(/\s+/))

export function freeName(name: string, suffix: string, ...alsoTaken: string[]): string {
  return TAKEN.has(name) || alsoTaken.includes(name) ? name + suffix : name
}
