import * as field from '@fastify-scopes/resources/fields'
import { Type } from '@sinclair/typebox'
import * as control from '../../src/controls/index.js'
import { ResourceForm } from '../../src/forms/index.js'

const NUMBERS = {
  integer: [field.integer(), control.integer('N')],
  bigint: [field.bigint(), control.bigint('N')],
  float: [field.float(), control.float('N')],
  decimal: [field.decimal(), control.decimal('N')],
}

function read(schema, chosen, typed) {
  try {
    return new ResourceForm(Type.Object({ n: schema }), { n: chosen }).read({ n: typed }).n
  } catch (error) {
    return error.errors.n[0]
  }
}

export async function testForms(t) {
  const number = (type, typed) => read(...NUMBERS[type], typed)

  await t.test('a number is read as it was meant', async (t) => {
    for (const [typed, meant] of Object.entries({
      '19,90': '19.90',
      ' -0,125 ': '-0.125',
      ',5': '0.5',
      '007.50': '7.50',
      '1.234': '1.234',
      '1234,567': '1234.567',
      '1,234.5': '1234.5',
      '1.234,5': '1234.5',
      '1 234,567': '1234.567',
      '1,234,567': '1234567',
      '1.234.567': '1234567',
    })) {
      t.equal(number('decimal', typed), meant, typed)
      t.equal(number('float', typed), Number(meant), typed)
    }
    t.equal(number('integer', '1 234'), 1234)
    t.equal(number('bigint', '9,007,199,254,740,993'), '9007199254740993')
  })

  await t.test('a number that could be misread gets a message', async (t) => {
    for (const type of Object.keys(NUMBERS)) {
      for (const typed of ['1,234', '-123,000']) t.match(number(type, typed), /^could mean two/)
      for (const typed of ['1,2,3', '12 34', '1,23.4', '1,234,5', '19,', '0x10']) {
        t.match(number(type, typed), /^must be/, typed)
      }
    }
    for (const typed of ['19,90', '1.234']) t.match(number('integer', typed), /^must be a whole/)
    for (const typed of ['1,2', '100,200,300', '100 200']) {
      const list = read(field.array(field.float()), control.lines(control.float('N')), typed)
      t.match(list, /^on line 1 must be one number/)
    }
  })

  const input = Type.Object({ size: field.withDefault(field.integer(), 3) })
  const form = new ResourceForm(input, { size: control.integer('Size') })

  await t.test('a new form shows the defaults', async (t) => {
    t.has((await form.blank()).fields.size, { type: 'text', value: '3' })
  })

  await t.test(
    'a field that the form lacks is left to its default, but not an empty one',
    async (t) => {
      t.strictSame(form.read({}), {})
      t.throws(() => form.read({ size: '' }), { errors: { size: ['is required'] } })
      t.equal(number('integer', undefined), 'is required')
    },
  )

  await t.test("invalid input is known by its shape, whatever an app's class", async (t) => {
    const errors = { size: ['is taken'] }
    const own = Object.assign(new Error('Invalid'), { statusCode: 422, errors })
    t.has(await form.rejected({ size: '4' }, own), { errors, fields: { size: { value: '4' } } })
    t.throws(() => form.rejected({}, new AggregateError([], 'Other')), { message: 'Other' })
  })
}
