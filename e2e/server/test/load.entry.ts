import { env } from 'cloudflare:workers'
import { createSyncServer } from 'ledgerline/cloudflare'
import { model } from '../../../packages/shared/test/bank.ts'

const server = createSyncServer({ model, allowAnonymous: 'loopback', namespace: env.SPACES })

export class Space extends server.SpaceObject {}
export default server
