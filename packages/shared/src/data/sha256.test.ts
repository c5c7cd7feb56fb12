import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { sha256Hex } from './digest.ts'

test("SHA-256 equals Node's at every length around its blocks and its buffer, in any script", () => {
  const lengths = [...Array(200).keys(), 1340, 1341, 1342, 1343, 100_000, 3]
  for (const unit of ['a', 'é', '€', '😀', '\ud800', '\0']) {
    const texts = lengths.map((length) => unit.repeat(length))
    expect(texts.map(sha256Hex)).toEqual(texts.map((text) => createHash('sha256').update(text).digest('hex')))
  }
})
