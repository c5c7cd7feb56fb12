import { env } from 'cloudflare:workers'
import { createSyncServer } from 'ledgerline/cloudflare'
import { optionsFrom } from './options.ts'

const server = createSyncServer({ ...optionsFrom(env), namespace: env.SPACES })

export class Space extends server.SpaceObject {}
export default server
