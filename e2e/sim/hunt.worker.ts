import { parentPort, workerData } from 'node:worker_threads'
import { loadSimulator } from './load-simulator.ts'

const search = await loadSimulator(workerData.plant)
parentPort?.postMessage(await search({ runs: workerData.runs }))
