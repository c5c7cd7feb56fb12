import { protocolVersion } from '@ledgerline/shared'

type Schema = Record<string, unknown>

const text = { type: 'string' }
const count = { type: 'integer', minimum: 0 }
const uuid = { type: 'string', format: 'uuid' }
const uuidOrNull = { type: ['string', 'null'], format: 'uuid' }
const format = { enum: ['blocks'] }
const ref = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` })
const arrayOf = (items: Schema): Schema => ({ type: 'array', items })
const described = (schema: Schema, description: string): Schema => ({ ...schema, description })

function object(required: Record<string, Schema>, optional: Record<string, Schema> = {}): Schema {
  return { type: 'object', required: Object.keys(required), properties: { ...required, ...optional } }
}

function result(
  statuses: string[],
  required: Record<string, Schema> = {},
  optional: Record<string, Schema> = {},
): Schema {
  return object({ appendKey: text, status: { enum: statuses }, ...required }, optional)
}

function schemas(): Record<string, Schema> {
  const entity = { entity: text, entityKey: text }
  const content = { event: text, data: {} }
  const extras = { schemaVersion: { type: 'integer', minimum: 1 }, tags: arrayOf(text), metadata: { type: 'object' } }
  const page = {
    cursor: described(text, 'Opaque. It stands after the last of the events.'),
    head: described(count, 'The newest sequence of the space.'),
    more: { type: 'boolean' },
  }
  const contents = {
    events: arrayOf(ref('Event')),
    blocks: described(arrayOf(ref('Block')), 'In place of events, in a long page, if the format is "blocks".'),
  }
  const previousId = described(
    { type: ['string', 'null'] },
    'An event ID, null for a new entity, or "any" for the head.',
  )
  const write = object({ ...entity, previousId, events: arrayOf(object(content, { eventId: uuid, ...extras })) })
  return {
    Append: object(
      { appendKey: text },
      {
        command: object({ name: text }, { entityKey: text, input: {}, issuedAt: { type: 'number' }, version: count }),
        onStale: { enum: ['keep', 'decide'] },
        needsModel: described({ type: 'boolean' }, 'A server with no model ignores onStale.'),
        cancel: described(
          text,
          "In place of command and writes: the SHA-256 of an append's intent, to have it refused.",
        ),
        writes: described(arrayOf(write), 'A command without them is decided at the head.'),
      },
    ),
    Push: object({ appends: arrayOf(ref('Append')) }, { cursor: { type: ['string', 'null'] }, actor: text, format }),
    Result: {
      oneOf: [
        result(['committed', 'duplicate'], { sequence: count, eventIds: arrayOf(uuid) }),
        result(
          ['stale'],
          { heads: arrayOf(object({ ...entity, eventId: uuidOrNull, version: count })) },
          { canDecide: { type: 'boolean' } },
        ),
        result(['deferred', 'blocked']),
        result(['refused'], { code: text, message: text }),
      ],
    },
    PushAnswer: object({ results: arrayOf(ref('Result')) }, { ...contents, ...page }),
    Event: object(
      {
        sequence: count,
        ...entity,
        version: count,
        ...content,
        eventId: uuid,
        previousId: uuidOrNull,
        appendKey: text,
        timestamp: { ...text, format: 'date-time' },
      },
      {
        actor: text,
        ...extras,
        part: described(count, 'Only from /events: among the events made of one by an upcaster.'),
      },
    ),
    Block: described(
      { type: 'object', additionalProperties: arrayOf({}) },
      'Each field of some events, as an array. Times are milliseconds since 1970, and absent values are null.',
    ),
    Page: object(page, contents),
    Events: object({
      events: arrayOf(ref('Event')),
      next: described({ type: ['integer', 'null'] }, 'The next "from".'),
    }),
    Health: object({ status: { const: 'ok' } }),
    Problem: object({ type: text, title: text, status: count, code: text, detail: text }),
  }
}

const failures: Record<number, string> = {
  400: 'The request is malformed.',
  401: 'The credentials are missing or not valid.',
  403: 'The caller, the actor or the origin is not allowed.',
  409: 'The log does not hold the cursor.',
  413: 'The push is over a limit.',
  429: 'The actor is over its rate limit. See Retry-After.',
  503: 'The server is busy, or its storage failed. See Retry-After.',
}

function responses(success: Schema, statuses: number[]): Schema {
  const content = { 'application/problem+json': { schema: ref('Problem') } }
  return {
    ...success,
    ...Object.fromEntries(statuses.map((status) => [status, { description: failures[status], content }])),
  }
}

function ok(description: string, schema: Schema, type = 'application/json'): Schema {
  return { 200: { description, content: { [type]: { schema } } } }
}

/** OpenAPI 3.1, for the routes that this server has. */
export function openApiDocument(withMetrics: boolean): Schema {
  const parameters = [{ name: 'space', in: 'path', required: true, schema: text }]
  const query = (name: string, schema: Schema, description: string): Schema => ({
    name,
    in: 'query',
    schema,
    description,
  })
  const open = (operationId: string, answers: Schema): Schema => ({
    get: { operationId, security: [], responses: answers },
  })
  const space = `/v${protocolVersion}/spaces/{space}`
  const push = {
    operationId: 'push',
    summary: 'Append. With a cursor, the answer is also a page.',
    requestBody: { required: true, content: { 'application/json': { schema: ref('Push') } } },
    responses: responses(
      ok('A result for each append, in order.', ref('PushAnswer')),
      [400, 401, 403, 409, 413, 429, 503],
    ),
  }
  const pull = {
    operationId: 'pull',
    summary: 'Read whole appends after a cursor.',
    parameters: [
      query('cursor', text, 'Leave it out for the start.'),
      query('limit', { type: 'integer', minimum: 1 }, 'Events in the page. It holds at least one append.'),
      query('wait', { type: 'number', minimum: 0 }, 'Seconds to hold an empty answer.'),
      query('format', format, 'Allows the page to come in blocks.'),
    ],
    responses: responses(ok('A page.', ref('Page')), [400, 401, 403, 409, 429, 503]),
  }
  const events = {
    operationId: 'events',
    summary: 'Find events. A server with a model upcasts them.',
    parameters: [
      ...['entity', 'entityKey', 'event', 'tag'].map((name) => query(name, text, 'Must be equal.')),
      query('since', text, 'At or after this time: ISO 8601, or milliseconds since 1970.'),
      query('until', text, 'Before this time.'),
      query(
        'from',
        { type: 'integer', minimum: -1 },
        'Inclusive. A version with entityKey, else a sequence; -1 is the newest.',
      ),
      query('after', uuid, 'In place of from: start next to this event.'),
      query('direction', { enum: ['forward', 'backward'] }, 'The default is forward.'),
      query('limit', { type: 'integer', minimum: 1 }, 'Stored events in the page. The default is 1,000.'),
    ],
    responses: responses(ok('A page of events.', ref('Events')), [400, 401, 403, 429, 503]),
  }
  const live = {
    operationId: 'live',
    summary: 'A WebSocket. Send { token, cursor } first; then each message is a Page, or a last Problem.',
    security: [],
    responses: responses({ 101: { description: 'The socket is open.' } }, [400, 403]),
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Ledgerline sync', version: String(protocolVersion) },
    // Relative to this document, so that it holds wherever the server is mounted.
    servers: [{ url: '.' }],
    security: [{ bearer: [] }, {}],
    paths: {
      [`${space}/push`]: { parameters, post: push },
      [`${space}/pull`]: { parameters, get: pull },
      [`${space}/live`]: { parameters, get: live },
      [`${space}/events`]: { parameters, get: events },
      '/healthz': open('health', responses(ok('The storage can be read.', ref('Health')), [503])),
      '/openapi.json': open('openApi', ok('This document.', { type: 'object' })),
      ...(withMetrics && { '/metrics': open('metrics', ok('Prometheus metrics.', text, 'text/plain')) }),
    },
    components: { schemas: schemas(), securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
  }
}
