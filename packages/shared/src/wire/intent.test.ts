import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { derivedUuid, sha256Hex } from '../data/digest.ts'
import { intentOf } from './intent.ts'

// Servers store these digests, and states hold derived IDs, so no release may change a recipe.

test("a command's intent is its actor, name, key and input, and nothing that a rebase changes", () => {
  const command = { name: 'account.withdraw', entityKey: 'joint', input: { b: 1, a: 2 }, issuedAt: 5, version: 2 }
  const writes = [{ entity: 'account', entityKey: 'joint', previousId: null, events: [] }]
  expect(intentOf({ command, writes }, 'north')).toBe(
    '{"actor":"north","command":{"entityKey":"joint","input":{"a":2,"b":1},"name":"account.withdraw"}}',
  )
})

test("a raw append's intent is its writes, less all IDs", () => {
  const events = [{ eventId: 'x', event: 'written', data: 'a', schemaVersion: 1, tags: [] }]
  expect(intentOf({ writes: [{ entity: 'note', entityKey: 'n', previousId: 'y', events }] }, undefined)).toBe(
    '{"writes":[{"entity":"note","entityKey":"n","events":[{"data":"a","event":"written"}]}]}',
  )
})

test('digests are SHA-256, and a derived ID is a version 8 UUID made from one', () => {
  const hex = createHash('sha256').update('0:kéy').digest('hex')
  expect(sha256Hex('0:kéy')).toBe(hex)
  const variant = (8 + (Number.parseInt(hex[16], 16) % 4)).toString(16)
  expect(derivedUuid('kéy', 0)).toBe(
    `${hex.slice(0, 8)}-${hex.slice(8, 12)}-8${hex.slice(13, 16)}-${variant}${hex.slice(17, 20)}-${hex.slice(20, 32)}`,
  )
})
