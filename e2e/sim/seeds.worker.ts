import { parentPort, workerData } from 'node:worker_threads'
import { type SimulationFailure, simulate } from 'ledgerline/testing'
import { scenario } from './scenario.ts'

Error.stackTraceLimit = 0
// An error would lose its story on the way to the main thread.
const toFailure = ({ message, story }: SimulationFailure): object => ({ failure: { message, story } })
parentPort?.postMessage(await simulate({ ...scenario, ...workerData }).then((report) => ({ report }), toFailure))
