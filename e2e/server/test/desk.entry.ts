import { env } from 'cloudflare:workers'
import { createSyncServer } from 'ledgerline/cloudflare'
import { model } from '../../../examples/service-desk/model.ts'

const server = createSyncServer({ model, allowAnonymous: 'loopback', namespace: env.SPACES })

export class Space extends server.SpaceObject {}
export default server
