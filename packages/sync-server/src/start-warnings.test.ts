import { expect, test } from 'vitest'
import { serve } from '../test/client.ts'
import { jwt } from './access/jwt.ts'
import { createSyncServer as createOnCloudflare } from './cloudflare/create-server.ts'

function warningsOf(options, create = serve) {
  const warnings = []
  create({ allowAnonymous: true, ...options, log: ({ level, message }) => warnings.push(`${level}: ${message}`) })
  return warnings
}

test('an option that the server does not know is named', () => {
  const known = { metrics: true, pollIntervalMs: 5, maxListeners: 5, maxBufferedBytes: 5, authorize: () => true }
  expect(warningsOf({ ...known, authorise: () => false, unset: undefined })).toEqual([
    expect.stringMatching(/^warn: The server has no option "authorise".* authorize,/),
  ])
})

test('on Cloudflare, so is one that only other runtimes take', () => {
  expect(warningsOf({ namespace: { getByName() {} }, metrics: true }, createOnCloudflare)).toEqual([
    expect.stringContaining('no option "metrics"'),
  ])
})

test.each([
  ['x'.repeat(31), [expect.stringMatching(/^warn: SECURITY: the JWT secret is shorter than 32 bytes/)]],
  ['é'.repeat(16), []],
])('the JWT secret %s is measured in bytes', (secret, warnings) => {
  expect(warningsOf({ allowAnonymous: false, authenticate: jwt({ secret }) })).toEqual(warnings)
})
