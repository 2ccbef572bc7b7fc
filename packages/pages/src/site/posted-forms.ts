import formbody from '@fastify/formbody'
import { errorCodes, type FastifyInstance, type FastifyRequest } from 'fastify'
import { readMultipart } from './multipart.js'

export const READS = ['GET', 'HEAD']

const URLENCODED = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'

/** Lets the routes of this plugin take forms that have a CSRF token, and no other body. */
export function takeForms(app: FastifyInstance): void {
  if (app.hasContentTypeParser(MULTIPART)) {
    // @fastify/multipart needs its own parser, which cannot be put back once it is removed.
    app.removeContentTypeParser(URLENCODED)
  } else {
    app.removeAllContentTypeParsers()
    // By a pattern, so that @fastify/multipart can still add a parser by name, which comes first.
    app.addContentTypeParser(/^multipart\/form-data(;|$)/, (_request, _body, done) => done(null))
  }
  app.register(formbody)

  app.addHook('preParsing', async (request) => {
    const isForm = ['', URLENCODED, MULTIPART].includes(mediaTypeOf(request))
    if (isForm || READS.includes(request.method)) return
    throw new errorCodes.FST_ERR_CTP_INVALID_MEDIA_TYPE()
  })

  app.addHook('preValidation', async (request, reply) => {
    if (READS.includes(request.method) || mediaTypeOf(request) !== MULTIPART) return
    try {
      request.body = await multipartFields(request)
    } catch (error) {
      // The client may go on sending.
      if (request.raw.httpVersionMajor < 2) reply.header('connection', 'close')
      throw error
    }
  })

  app.addHook('preValidation', (request, reply, done) => {
    if (READS.includes(request.method)) return done()
    const accept = (): void => {
      const { _csrf, ...fields } = Object(request.body)
      request.body = fields
      done()
    }
    // Another site has no token to send.
    if (request.routeOptions.config.crossSite === true) accept()
    else app.csrfProtection(request, reply, accept)
  })
}

async function multipartFields(request: FastifyRequest): Promise<object> {
  // Under `attachFieldsToBody`, @fastify/multipart has read it.
  if (request.body) {
    return Object.fromEntries(Object.entries(request.body).map(([name, it]) => [name, plain(it)]))
  }
  // The handler reads the body, so the token must stand outside it.
  if (request.routeOptions.config.upload) return { _csrf: Object(request.query)._csrf }
  return readMultipart(request)
}

/** The text of a part that is a field. A file stays as it is. */
function plain(part: unknown): unknown {
  if (Array.isArray(part)) return part.map(plain)
  const { type, value } = Object(part)
  return type === 'field' ? value : part
}

function mediaTypeOf({ headers }: FastifyRequest): string {
  return (headers['content-type'] ?? '').replace(/;.*/, '').trim().toLowerCase()
}
