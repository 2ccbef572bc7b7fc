import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { makeApp } from './make-app.js'

const TYPES = `string text integer bigint float decimal boolean date time datetime uuid json binary
  enum:draft:live`.split(/\s+/)

const FIELDS = [
  'title done:boolean secret:optional:redact parent_id:references:samples',
  ...TYPES.map((type) => `${type.split(':')[0]}:${type}:optional`),
  ...['string', 'datetime', 'json', 'enum:a:b:c'].map(
    (type) => `${type.split(':')[0]}_list:array:${type}:optional`,
  ),
].join(' ')

/** An app with the session scope and a field of every type, on the example's packages. */
export function makeVisitorApp(t): string {
  const app = makeApp(t, 'visitors', [
    'scope session',
    ...['live', 'json'].map((command) => `${command} Sample samples ${FIELDS}`),
    ...['Invoice', 'Customer', 'Milestone', 'Release', 'Warehouse'].map(
      (name) => `html ${name} title`,
    ),
  ])
  appendFileSync(
    join(app, 'src/views/samples/index.eta'),
    `<p id="moment"><%~ include('/partials/time', { time: '2030-01-31T20:30:00Z' }) %></p>
    <time id="day" datetime="2030-01-31">That day</time>`,
  )
  return app
}
