// In your own project, `wrangler types` writes this.
declare module 'cloudflare:workers' {
  export const env: {
    SPACES: import('ledgerline/cloudflare').CloudflareServerOptions['namespace']
    JWT_SECRET?: string
    APP_ORIGIN?: string
  }
}
