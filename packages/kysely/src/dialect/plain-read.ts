const QUOTED = /'[^'\\]*'|"[^"]*"/g
const STARTS_READ = /^[\s(]*(select|with)\b/i
/** What writes or locks, and whatever this is too simple to see through. */
const DOUBTFUL = /['"\\;]|--|\/\*|\$(?!\d)|\b(insert|update|delete|merge|into|share)\b/i
const CALLS = /([\p{L}\p{N}_.]+)\s*\(/gu

/** Keywords that stand before a bracket, and built-in functions that neither wait nor change anything. */
const HARMLESS = new Set(
  `all and any array as between by case cast distinct else except exists filter from group having in
  intersect is join lateral like ilike limit materialized not offset on or over row select some then
  union using values when where zone
  abs array_agg array_length avg bool_and bool_or btrim cardinality ceil char_length coalesce concat
  concat_ws count current_setting date_part date_trunc dense_rank extract floor greatest json_agg
  json_build_array json_build_object jsonb_agg jsonb_build_array jsonb_build_object lag lead least left
  length lower make_interval max min now nullif numeric octet_length pg_column_size plainto_tsquery rank
  replace right round row_number row_to_json statement_timestamp string_agg substring sum timezone
  to_char to_json to_jsonb to_tsquery to_tsvector trim unnest upper varchar websearch_to_tsquery`.split(
    /\s+/,
  ),
)

/** Whether the text is surely a select that takes no row lock, and may be run twice. */
export function isPlainRead(sql: string): boolean {
  if (!STARTS_READ.test(sql)) return false
  const bare = sql.replace(QUOTED, (quoted) => (quoted.startsWith('"') ? 'name' : ' ? '))
  if (DOUBTFUL.test(bare)) return false
  return Array.from(bare.matchAll(CALLS)).every(([, name = '']) => HARMLESS.has(name.toLowerCase()))
}
