import { Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { membersOf, partsOf } from '../transfer/json-text.ts'
import { openScratch } from '../transfer/scratch.ts'
import { readNumber } from './cells.ts'
import { readJsonLines } from './json-lines.ts'
import { readTable } from './table-events.ts'
import { peek, readText } from './text.ts'
import { timeReader } from './times.ts'

const meter = { start() {}, advance() {} }
const messageOf = (work) => {
  try {
    return work()
  } catch ({ message }) {
    return message
  }
}

/** In pieces of three bytes, so that every character, mark and line end is split somewhere. */
async function textOf(file, encoding) {
  const bytes = Buffer.from(file)
  async function* pieces() {
    for (let at = 0; at < bytes.length; at += 3) yield bytes.subarray(at, at + 3)
  }
  return readText(pieces(), encoding)
}

async function table(file, { encoding, ...options } = {}) {
  const [start, text] = await peek(await textOf(file, encoding), 1000)
  const columns = { key: 'Order ID', event: 'status', time: 'at', actor: 'user' }
  const defaults = { columns, entity: 'order', numberColumns: ['amount'], booleanColumns: [], missing: [] }
  const all = { ...defaults, timeZone: 'UTC', ...options }
  const events = await Array.fromAsync(readTable([start.join(''), text], all, openScratch(), meter))
  return events.map((one) => [one.entityKey, one.event, new Date(one.timestampMs).toJSON(), one.actor, one.data])
}

describe('a table', () => {
  const rows = [
    ['order_id', 'status', 'at', 'user', 'note', 'amount'],
    ['007', 'placed', '2030-02-01 09:30', 'Zoë', '"5 €, ""net""\nplus tax"', '1234.5'],
    ['007', 'shipped', '2030-02-13 15:00', '', '5" disk', ''],
  ]
  const joined = (delimiter, lines = rows) => lines.map((row) => `${row.join(delimiter)}\n`).join('')
  const clean = joined(',')
  const expected = [
    ['007', 'placed', '2030-02-01T09:30:00.000Z', 'Zoë', String.raw`{"amount":1234.5,"note":"5 €, \"net\"\nplus tax"}`],
    ['007', 'shipped', '2030-02-13T15:00:00.000Z', null, String.raw`{"note":"5\" disk"}`],
  ]
  const legacy = Buffer.from(clean.replace('€', '\x80'), 'latin1')
  const dated = (first, second) => clean.replace('2030-02-01', first).replace('2030-02-13', second)
  const swallowing = `${rows[0].join('\t')}\n1\ta\t2030-01-01\t\t"open\t\n2\ta\t2030-01-01\t\tdisk 5"\t\n`
  const newestFirst = joined(',', [rows[0], rows[2], rows[1]])

  test.each([
    ['nothing unusual', clean],
    ['a byte-order mark', `\ufeff${clean}`],
    ['a byte-order mark, against the flag', `\ufeff${clean}`, { encoding: 'windows-1252' }],
    ['UTF-16', Buffer.from(`\ufeff${joined('\t')}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(clean, 'utf16le').swap16()],
    ['a named code page', legacy, { encoding: 'windows-1252' }],
    ['gzip', gzipSync(clean)],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR, and none at the end', clean.trim().replaceAll('\n', '\r')],
    ['semicolons and a decimal comma', `sep=;\n${joined(';').replace('1234.5', '1.234,5')}`],
    ['a named delimiter', joined('~'), { delimiter: '~' }],
    ['spaces around values', joined(' , ')],
    ['blank rows', `\n${clean.replace('\n007,shipped', '\n\n  \n,,,,,\n007,shipped')}\n\x1a`],
    ['a title', `"Orders, all\nExported,today\n\n${clean}`],
    ['another case in the header', clean.replace('order_id,status,at,user,note', 'ORDER-ID,Status,At,User,NOTE ')],
    [
      'its columns reversed, and an empty one',
      joined(
        ',',
        rows.map((row) => [...row.toReversed(), '']),
      ),
    ],
    ['accents apart from their letters', clean.normalize('NFD')],
    ['the day first, as only its last row shows', dated('1/2/2030', '13/2/2030')],
    ['the month first', dated('2/1/2030', '2/13/2030')],
    ['a word for no value', clean.replace(',,5" disk,', ',NULL,5" disk,NULL'), { missing: ['NULL'] }],
    ['its newest row first', newestFirst, { rowOrder: 'newest-first' }],
  ])('with %s gives the same events', async (_, file, options) => {
    expect(await table(file, options)).toEqual(expected)
  })

  test.each([
    [legacy, /^Line 2: .*not UTF-8.*--encoding/],
    [dated('1/2/2030', '3/2/2030'), /^Line 2: .*"1\/2\/2030 09:30".*--date-order/],
    [dated('13/1/2030', '2/13/2030'), /^Line 4: .* not a time in the order day-first/],
    [newestFirst, /line 3.*--row-order/],
    [clean.replace('shipped', 'Placed'), /^Line 4: .*"placed" on line 2.*--exact-names/],
    [`Title\n\n${clean}Total,2\n`, /^Line 7: the header has 6 columns, and this row has 2/],
    [`${clean}8,placed,2030-03-01,,a,1,2\n`, /^Line 5: the header has 6 columns, and this row has 7/],
    [`${clean},placed,2030-03-01,,,\n`, /^Line 5: the column "Order ID" has no value/],
    [`${clean}8\x1b,placed,2030-03-01,,,\n`, /^Line 5: entityKey .* control character/],
    [`${clean}8,placed,2030-03-01,,,n/a\n`, /^Line 5: "n\/a" in the column "amount" is not a number/],
    [`${clean}8,placed,2030-03-01,,"open,1\n`, /^Line 5: a quoted value/],
    [`${clean}8,placed,2030-03-01,,"open,1\n9,placed,2030-03-01,,"next",1\n`, /^Line 5: a quoted value/],
    [clean.replace('status', 'state'), /no column "status", which --event-column names.*"state"/],
    [clean.replace('note', 'Amount'), /^Line 1: two columns are named "amount"/],
    [clean.replace('note', ''), /^Line 2: column 5 has a value, and no name/],
    [`${rows[0]}\n`, /no rows/],
    [gzipSync(clean).subarray(0, -9), /gzip file is cut short/],
    ['PK\x03\x04', /Save the sheet as CSV/],
    [`Title\n1,placed,2030-01-01,,"a, b",1\n${clean}`, /^Line 2: it looks like a row, .* on line 3/],
    [swallowing, /^Line 2: .* takes in line 3.*--quoting none/],
    [`${clean}8,placed,2030-03-01,,,1.234\n9,placed,2030-03-01,,,"2,5"\n`, /^Line 5: "1.234" .*--decimal/],
    [`${newestFirst}007,placed,2030-01-01,,,\n8,a,2030-01-01,,,\n8,b,2030-01-02,,,\n`, /mostly go back.*--row-order/],
    [clean, /is UTF-8.*Leave out --encoding/, { encoding: 'windows-1252' }],
    [Buffer.concat([Buffer.from(clean), Buffer.from('8,\xe9,', 'latin1')]), /^Line 5: .*not UTF-8.*mend this line/],
  ])('is refused by its cause, case %#', async (file, message, options = {}) => {
    await expect(table(file, options)).rejects.toThrow(message)
  })

  test('has its quotes read as --quoting says', async () => {
    const notes = async (file, quoting) => (await table(file, { quoting })).map((event) => JSON.parse(event[4]).note)
    expect(await notes(swallowing, 'none')).toEqual(['"open', 'disk 5"'])
    expect(await notes(swallowing, 'csv')).toEqual(['open\t\n2\ta\t2030-01-01\t\tdisk 5'])
    expect(await notes('note,order id,status,at,user,amount\n"a\nb",1,a,2030-01-01,,\n')).toEqual(['a\nb'])
  })

  test('gives the columns that are named, as they are spelled, and any name is an ordinary key', async () => {
    const file = 'order id,status,at,user,paidOut,__proto__,other\n1,a,2030-01-01,,TRUE,x,y\n1,A,2030-01-02,,no,,\n'
    const options = { numberColumns: [], booleanColumns: ['paidout'], dataColumns: ['paidOut', '__proto__'] }
    const events = await table(file, { ...options, exactNames: true })
    expect(events.map((event) => event[4])).toEqual(['{"__proto__":"x","paidOut":true}', '{"paidOut":false}'])
  })
})

test.each([
  ['\xff, Zo\xc3\xab, Jos\xc3\xa9\n', 'mend this line'],
  ['\xd2\xbb\xb8\xf6\xb6\xa9\xb5\xa5\n', 'Name its encoding'],
])('a bad byte is told from a code page by the text around it, case %#', async (bytes, advice) => {
  const text = await readText(Readable.from([Buffer.from(bytes, 'latin1')]), undefined)
  await expect(Array.fromAsync(text)).rejects.toThrow(advice)
})

const berlin = { timeZone: 'Europe/Berlin' }

test.each([
  ['2030-01-31T12:00:00.123456+05:30', {}, '2030-01-31T06:30:00.123Z'],
  ['2030-01-31 12:00:00-03', berlin, '2030-01-31T15:00:00.000Z'],
  ['2030/7/1', berlin, '2030-06-30T22:00:00.000Z'],
  ['1890-01-01 12:00', berlin, '1890-01-01T11:06:32.000Z'],
  ['2030-01-31 12:00', { timeZone: 'America/St_Johns' }, '2030-01-31T15:30:00.000Z'],
  ['31-Jan-2030 12:05 AM UTC', {}, '2030-01-31T00:05:00.000Z'],
  ['September 3, 2030 12:05\u202fpm', berlin, '2030-09-03T10:05:00.000Z'],
  ['1.2.30 8:00Z', { dateOrder: 'day-first' }, '2030-02-01T08:00:00.000Z'],
  ['1.1.30 8:00Z', {}, '--date-order'],
  ['1893456000.5', { timeUnit: 'seconds' }, '2030-01-01T00:00:00.500Z'],
  ['47484.395833', { ...berlin, timeUnit: 'excel' }, '2030-01-01T08:30:00.000Z'],
  ['20300131', berlin, '2030-01-30T23:00:00.000Z'],
  ['20300131120005', berlin, '2030-01-31T11:00:05.000Z'],
  ['20300131T120005Z', {}, '2030-01-31T12:00:05.000Z'],
  ['20300131', { timeUnit: 'seconds' }, '1970-08-23T22:55:31.000Z'],
  ['1893456000', {}, '--time-unit'],
  ['2030-01-31 12:00', {}, '--time-zone'],
  ['2030-03-31 02:30', berlin, 'was skipped'],
  ['2030-03-31 03:00', berlin, '2030-03-31T01:00:00.000Z'],
  ['2030-10-27 02:30', berlin, '--repeated-hour'],
  ['2030-10-27 02:30', { ...berlin, repeatedHour: 'earlier' }, '2030-10-27T00:30:00.000Z'],
  ['2030-10-27 02:30', { ...berlin, repeatedHour: 'later' }, '2030-10-27T01:30:00.000Z'],
  ['2030-02-29', berlin, 'not a time'],
  ['2030-02-01 13:00 PM', berlin, 'not a time'],
  ['2030-02-01 13:00+99:00', berlin, 'not a time'],
  ['1 Foo 2030', berlin, 'not a time'],
])('the time %s with %j gives %s', (text, options, expected) => {
  expect(messageOf(() => new Date(timeReader(options)(text)).toJSON())).toContain(expected)
})

test.each([
  ['1,234.5', undefined, ',', 1234.5],
  ['1\u00a0234,5', undefined, ';', 1234.5],
  ['-1.2345E+03', undefined, ';', -1234.5],
  ['0,125', undefined, ';', 0.125],
  ['1.234', undefined, ',', 1.234],
  ['1.234', 'comma', ';', 1234],
  ['1.234', undefined, ';', expect.stringContaining('--decimal')],
  ['1,234', undefined, ',', expect.stringContaining('--decimal')],
  ['1.5', 'comma', ';', expect.stringContaining('not a number')],
  ['9007199254740993', undefined, ',', expect.stringContaining('cannot hold')],
  ['9.007199254740993E+15', undefined, ',', 2 ** 53],
  ['1152921504606846976', undefined, ',', expect.stringContaining('cannot hold')],
  ['9007199254740993.00', undefined, ',', expect.stringContaining('cannot hold')],
  ['25000000000000000000000.00', undefined, ',', 2.5e22],
  ['1e-999', undefined, ',', expect.stringContaining('cannot hold')],
  ['0.00E+01', undefined, ',', 0],
  ['１２．５', undefined, ',', 12.5],
  ['10²', undefined, ',', expect.stringContaining('not a number')],
  ['1e999', undefined, ',', expect.stringContaining('cannot hold')],
])('the number %s with the mark %s and the delimiter %s', (text, mark, delimiter, expected) => {
  expect(messageOf(() => readNumber(text, 'n', mark, delimiter !== ','))).toEqual(expected)
})

describe('JSON Lines', () => {
  const event = { entity: 'a', entityKey: '1', event: 'e', data: 1, timestamp: '2030-01-01T00:00:00Z' }
  const line = (fields) => `${JSON.stringify({ ...event, ...fields })}\n`
  const exported = (sequence, fields) => line({ sequence, eventId: crypto.randomUUID(), appendKey: 'k', ...fields })
  const first = (header) => exported(1, { ledgerlineExport: { format: 1, events: 2, outcomes: 0, ...header } })
  const read = async (file) => Array.fromAsync(readJsonLines(await textOf(file), timeReader({})))

  test.each([
    [`\n${line()}{"entity":\n`, /^Line 3: it is not JSON/],
    [line() + line().slice(0, 30), /^Line 2: the file is cut short/],
    [line({ data: undefined }), /^Line 1: "data" is missing/],
    [line({ eventId: '7' }), /^Line 1: "eventId" must be a UUID/],
    [line({ event: '$own' }), /^Line 1: event "\$own" starts with/],
    [line().replace('"data":1', '"data":{"n":9007199254740993}'), /^Line 1: data.n is .* cannot hold exactly/],
    [line({ schema_version: 2 }), /^Line 1: an event has no field "schema_version".*schemaVersion/],
    [line({ specversion: '1.0' }), /CloudEvent/],
    [first(), /cut short: it has 1 of its 2 events/],
    [first({ outcomes: 1 }) + exported(2), /cut short: it has 0 of its 1 outcomes/],
    [first() + exported(3), /^Line 2: the export is not whole: sequence 2/],
    [first() + first(), /^Line 2: an export starts here/],
    [first({ format: 2 }), /format 2.*Upgrade/],
  ])('are refused by their cause, case %#', async (file, message) => {
    await expect(read(file)).rejects.toThrow(message)
  })

  test('keep an edit to a payload, and not its first spelling', async () => {
    const events = await read(first() + exported(2, { data: 'redacted', verbatim: { data: '\n"secret"' } }))
    expect(events.map(({ data }) => data)).toEqual(['1', '"redacted"'])
  })

  test('are split into members as they are spelled', async () => {
    const sameText = (values) => {
      const texts = values.map((value) => JSON.stringify(value, null, 1))
      const object = `{ ${texts.map((text, at) => `"\\":${at}\\\\" : ${text}`)} }`
      expect([partsOf(`[${texts} ]`), [...membersOf(object).values()]]).toEqual([texts, texts])
    }
    await fc.assert(fc.property(fc.array(fc.jsonValue()), sameText), { seed: 7 })
  })
})
