import type { ServerStorage } from '../../../sync-server/src/storage/contract.ts'
import type { ConformanceCase } from './case.ts'
import { logCases } from './server-log-cases.ts'
import { Probe } from './server-probe.ts'
import { readCases } from './server-read-cases.ts'
import { senderCases } from './server-sender-cases.ts'

/**
 * What a server relies on in its storage. Each case works in new spaces, so all can share one storage.
 *
 *     for (const { name, run } of serverStorageSuite) test(name, () => run(storage))
 */
export const serverStorageSuite: readonly ConformanceCase<ServerStorage>[] = Object.entries({
  ...logCases,
  ...readCases,
  ...senderCases,
}).map(([name, run]) => ({
  name,
  run: (storage) => run(new Probe(storage)),
}))
