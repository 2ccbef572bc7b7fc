import type { Database } from './tables.js'

type Columns = { [Table in keyof Database]?: (keyof Database[Table] & string)[] }

/** The columns that are written and never shown, by table. An export leaves them out. */
export const redacted: Columns = {}
