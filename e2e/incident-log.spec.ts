import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { readRows } from './incident-log/read-rows.ts'
import { replay } from './incident-log/replay.ts'
import { expect, test } from './support/fixtures.ts'

const header = 'number,incident_state,made_sla,sys_updated_by,priority,vendor'

function save(folder, content) {
  writeFileSync(join(folder, 'log'), content)
  return join(folder, 'log')
}

test('a made-up incident log ends the same on two writers, a fresh device and the server', async ({ folder }) => {
  const states = ['New', 'Active', 'Resolved', 'Closed']
  const lines = Array.from(
    { length: 1200 },
    (_, n) => `INC${n >> 2},${states[n % 4]},${n % 8 < 4},Writer ${n % 7},P${n % 4},?`,
  )
  const { totals, sharedIncidents, lateRows } = await replay(
    readRows(save(folder, gzipSync([header, ...lines].join('\n')))),
  )
  expect(totals).toEqual({
    events: 1200,
    incidents: 300,
    finalStates: { Closed: 300 },
    madeSla: 150,
    finalPriorities: { P3: 300 },
    longestChain: 4,
  })
  expect([sharedIncidents, lateRows > 100]).toEqual([300, true])
})

test('the log reads the same however a spreadsheet saved it, and a bad row is named', ({ folder }) => {
  const clean = `${header}\nINC1,New,true,Writer é,Low,?\n`
  const fields = { incident_state: 'New', made_sla: 'true', sys_updated_by: 'Writer é', priority: 'Low' }
  const saved = [
    clean,
    Buffer.from(`\ufeff${clean.replaceAll(',', '\t')}`, 'utf16le'),
    `\ufeffIncidents\r\n\r\n${clean.replace(header, header.toUpperCase()).replaceAll(',', ';').replaceAll('\n', '\r\n')};;;;;\r\n`,
  ]
  for (const content of saved)
    expect(readRows(save(folder, content))).toEqual([{ row: 1, incident: 'INC1', writer: 'Writer é', fields }])
  expect(() => readRows(save(folder, `${clean}INC2,New\n`))).toThrow('Line 3 has 2 values')
  expect(() => readRows(save(folder, Buffer.from(clean, 'latin1')))).toThrow('Save it as UTF-8')
})
