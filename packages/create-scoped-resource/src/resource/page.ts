import { sentenceCase } from '../names/words.js'
import type { Work } from '../wiring/write-template.js'
import type { Column } from './columns.js'
import { controlOf, labelOf } from './controls.js'
import type { Field } from './parse-fields.js'
import type { Reference } from './references.js'
import type { Resource } from './resource.js'
import type { Shown } from './shape.js'

const LISTED_COLUMNS = 5
const MOST_FILTERS = 4
/** A field may have one of these names, but the parameter is the list's own. */
const LIST_PARAMETERS = ['q', 'sort', 'limit', 'cursor']
const SORTED_KINDS = ['string', 'integer', 'bigint', 'float', 'decimal', 'date', 'datetime']
const LOOKS: Record<string, Cell['look']> = { enum: 'badge', date: 'day', datetime: 'time' }

/** How a page shows one field. */
interface Cell {
  readonly name: string
  readonly label: string
  readonly look: 'text' | 'code' | 'badge' | 'day' | 'time'
  /** What follows the scope's prefix in the address of the page that it links to. */
  readonly link?:
    | {
        readonly path: string
        readonly hasId: boolean
        readonly isShared: boolean
        readonly guarded: string | undefined
      }
    | undefined
}

/** What the templates of a resource's pages are given as `page`. */
export function pageOf(resource: Resource, plan: Work['plan']) {
  const { names, columns, shown, files, parent, hasList, checks } = resource
  const visible = columns.filter(({ redact }) => !redact)
  const naming = namingField(columns)
  const hasMembers = plan.read(files.pages.replace(/[^/]*$/, 'memberships.ts')) !== undefined
  /** The table that a scope must be allowed to read, to be shown where a reference leads. */
  const guardedBy = ({ table, person, isSelf, isScoped }: Reference): string | undefined => {
    if (person) return resource.scope?.parent ? 'memberships' : undefined
    return isScoped && !isSelf ? table : undefined
  }
  const linkOf = (reference: Reference | undefined): Cell['link'] => {
    const { relative, person, isSelf, isScoped } = reference ?? {}
    const guarded = reference && guardedBy(reference)
    if (person)
      return hasMembers && resource.scope?.parent
        ? { path: '/members', hasId: false, isShared: false, guarded }
        : undefined
    const plural = isSelf ? names.plural : relative?.hasPages && relative.names.plural
    const isNear = isSelf || !isScoped || relative?.scope === resource.scope?.name
    return plural && isNear
      ? { path: `/${plural}`, hasId: true, isShared: !isScoped, guarded }
      : undefined
  }
  const cellOf = (column: Column): Cell => ({
    name: column.name,
    label: labelOf(column),
    look: lookOf(column),
    link: linkOf(column.reference),
  })
  const readOnly = shown.map(
    ({ name, label, outputSchema, reference }: Shown): Cell => ({
      name,
      label,
      look: outputSchema.includes('datetime') && !outputSchema.includes('array') ? 'time' : 'text',
      link: linkOf(reference),
    }),
  )
  const brief = visible.filter(
    (it) => it !== naming && !['json', 'binary', 'text'].includes(it.type.kind),
  )
  const lead: Cell = naming ? cellOf(naming) : { name: 'id', label: 'Id', look: 'text' }
  const referring = [...columns, ...shown].flatMap(({ name, label, reference }: Partial<Shown>) =>
    reference ? { name, label, reference } : [],
  )
  // A view from the first release has neither the prefix nor the row's own values.
  const isPlain = plan.read(files.showView)?.includes('const base') === false
  const heading = naming?.type.kind === 'string' ? naming.name : undefined
  const children = resource.children.filter(({ hasPages }) => hasPages)
  const followed = children.filter(({ isLive }) => isLive).map(({ names }) => `'${names.plural}'`)
  const readable = checks.isOn ? '.filter((name) => it.nested[name])' : ''
  const also = followed.length > 0 ? `, also: [${followed.join(', ')}]${readable}` : ''

  return {
    label: sentenceCase(names.singular),
    pluralLabel: sentenceCase(names.plural),
    /** The field that is short enough to head a row's page. */
    heading,
    isPlain,
    /** Rows that are known by a long text, such as comments, are shown whole. */
    isFeed: naming?.type.kind === 'text',
    listed: [
      lead,
      ...brief.map(cellOf),
      ...readOnly.slice(0, -1),
      ...(readOnly.length === 1 ? readOnly : []),
    ].slice(0, LISTED_COLUMNS),
    shown: [...visible.filter(({ name }) => name !== heading).map(cellOf), ...readOnly],
    controls: columns.map((column) => ({ name: column.name, code: controlOf(column) })),
    authors: referring.filter(({ reference }) => reference.person?.kind === 'author'),
    references: referring.map(({ name, reference }) => {
      const fields = reference.isSelf ? columns : (reference.fields ?? [])
      const column = reference.label ?? namingField(fields)?.name
      return {
        name,
        table: reference.table,
        key: reference.column,
        column,
        person: reference.person,
        guarded: guardedBy(reference),
      }
    }),
    filters: visible
      .filter(
        ({ type, array, reference }) =>
          hasList && !array && (reference || type.kind === 'enum' || type.kind === 'boolean'),
      )
      .filter(({ name }) => !LIST_PARAMETERS.includes(name))
      .slice(0, MOST_FILTERS)
      .map(({ name }) => name),
    hasSearch: columns.some(({ search }) => search),
    sorts: visible
      .filter(
        ({ type, array, outputSchema }) =>
          hasList &&
          !array &&
          SORTED_KINDS.includes(type.kind) &&
          !/field\.text/.test(outputSchema),
      )
      .map(cellOf),
    /** Its pages lead to this resource's, which then have no tab. */
    parent: parent?.hasPages ? parent : undefined,
    children: children.map((child) => ({ ...child, label: sentenceCase(child.names.plural) })),
    joins: resource.joins.map((join) => ({
      ...join,
      label: sentenceCase(join.far.names.plural),
      column: namingField(join.far.fields ?? [])?.name,
    })),
    /** The first line of each view that follows changes. */
    liveLines: {
      index: "<% layout('/partials/live') %>",
      show: `<% layout('/partials/live', { deleted: 'This ${names.human} has been deleted'${also} }) %>`,
    },
  }
}

/** The field by which a reader knows a row. */
function namingField<Given extends Field>(fields: readonly Given[]): Given | undefined {
  const first = (kind: string) =>
    fields.find(({ type, array, redact }) => type.kind === kind && !array && !redact)
  return first('string') ?? first('text')
}

function lookOf({ type: { kind }, array }: Column): Cell['look'] {
  if (kind === 'json') return 'code'
  return (array ? undefined : LOOKS[kind]) ?? 'text'
}
