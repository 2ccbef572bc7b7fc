import { sentenceCase } from '../names/words.js'
import type { Column } from './columns.js'
import { controlOf, labelOf } from './controls.js'
import type { Field } from './parse-fields.js'
import type { Resource } from './resource.js'

const LISTED_COLUMNS = 4
const ID = { name: 'id', label: 'Id', isCode: false }

/** What the templates of a resource's pages are given as `page`. */
export function pageOf({ names, columns, shown }: Resource) {
  const readOnly = shown.map(({ name, label }) => ({ name, label, isCode: false }))
  const visible = columns.filter(({ redact }) => !redact)
  const naming = namingField(columns)
  const others = visible.filter(
    (column) => column !== naming && !['json', 'binary'].includes(column.type.kind),
  )
  const listed = [...(naming ? [naming] : []), ...others].map(describe)
  return {
    label: sentenceCase(names.singular),
    pluralLabel: sentenceCase(names.plural),
    /** The field that is short enough to head a row's page. */
    heading: naming?.type.kind === 'string' ? naming.name : undefined,
    listed: [...listed, readOnly[0] ?? ID].slice(0, LISTED_COLUMNS),
    shown: [...visible.map(describe), ...readOnly],
    controls: columns.map((column) => ({ name: column.name, code: controlOf(column) })),
    references: columns.flatMap(({ name, reference }) => {
      if (!reference) return []
      const fields = reference.isSelf ? columns : (reference.fields ?? [])
      const column = reference.label ?? namingField(fields)?.name
      return { name, table: reference.table, key: reference.column, column }
    }),
    /** The first line of each view that follows changes. */
    liveLines: {
      index: "<% layout('/partials/live') %>",
      show: `<% layout('/partials/live', { deleted: 'This ${names.human} has been deleted' }) %>`,
    },
  }
}

/** The field by which a reader knows a row. */
function namingField<Given extends Field>(fields: readonly Given[]): Given | undefined {
  const first = (kind: string) =>
    fields.find(({ type, array, redact }) => type.kind === kind && !array && !redact)
  return first('string') ?? first('text')
}

function describe(column: Column) {
  return { name: column.name, label: labelOf(column), isCode: column.type.kind === 'json' }
}
