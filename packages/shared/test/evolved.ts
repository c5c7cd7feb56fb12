// A model whose events have been renamed, split, dropped and given a codec since its first release.
import { defineEntity, defineModel } from 'ledgerline'
import { z } from 'zod'

export const contact = defineEntity({
  initial: () => ({ name: '', city: '', photoBytes: 0 }),
  events: {
    named: { data: z.string(), evolve: (state, name) => ({ ...state, name }) },
    moved: { data: z.string(), tags: (city) => [`city:${city}`], evolve: (state, city) => ({ ...state, city }) },
    photographed: {
      data: z.instanceof(Uint8Array),
      codec: { encode: (bytes) => bytes, decode: (bytes) => Uint8Array.from(bytes) },
      evolve: (state, bytes) => ({ ...state, photoBytes: bytes.length }),
    },
  },
  upcasters: {
    christened: (name) => [{ event: 'named', data: String(name) }],
    created: (data) => [
      { event: 'named', data: data.name },
      { event: 'moved', data: data.city },
    ],
    pinged: () => [],
  },
  commands: {
    move: {
      input: z.string(),
      decide: (city) => [{ event: 'moved', data: city, tags: ['manual'], metadata: { by: 'form' } }],
    },
    photograph: {
      input: z.array(z.number()),
      decide: (bytes) => [{ event: 'photographed', data: Uint8Array.from(bytes) }],
    },
  },
  allowRawAppends: true,
})

export const model = defineModel({
  entities: { contact },
  metadata: ({ appendKey, command }) => ({ causationId: appendKey, command }),
})

/** What the first release stored for one contact. */
export const oldEvents = [
  { event: 'created', data: { name: 'Depot', city: 'Leeds' } },
  { event: 'pinged', data: null },
  { event: 'christened', data: 'North depot' },
]
