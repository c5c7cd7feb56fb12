import { startApp } from '../start-app.ts'

startApp(() => new Worker(new URL('./ledger.worker.ts', import.meta.url), { type: 'module' }))
