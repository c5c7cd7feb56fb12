export { type CloudflareServer, type CloudflareServerOptions, createSyncServer } from './cloudflare/create-server.ts'
