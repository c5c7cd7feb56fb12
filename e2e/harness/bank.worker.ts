import { indexedDb, serveLedger } from 'ledgerline/worker'
import { account, model } from '../../packages/shared/test/bank.ts'

/** How often the engine has run the model, so that a test can see how its work grows. */
const calls = { decide: 0, evolve: 0 }

function countCalls(definitions: Record<string, Record<string, unknown>>, name: keyof typeof calls): void {
  for (const definition of Object.values(definitions)) {
    const original = definition[name] as (...args: unknown[]) => unknown
    definition[name] = (...args: unknown[]): unknown => {
      calls[name]++
      return original(...args)
    }
  }
}

const parts = account as unknown as Record<'commands' | 'events', Parameters<typeof countCalls>[0]>
countCalls(parts.commands, 'decide')
countCalls(parts.events, 'evolve')
Object.assign(globalThis, { calls })

serveLedger({ model, storage: indexedDb() })
