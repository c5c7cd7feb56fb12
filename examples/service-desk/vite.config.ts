import { defineConfig } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'

export default defineConfig({
  plugins: [
    VitePWA({
      // A new deployment waits for the user's word, because a reload would lose what is half typed.
      registerType: 'prompt',
      manifest: {
        id: '/',
        name: 'Service desk',
        short_name: 'Service desk',
        description: 'Tickets and spare parts for a field team, with or without a network.',
        theme_color: '#eef1f6',
        background_color: '#eef1f6',
        icons: [
          { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
          { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
          { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
          { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
        ],
      },
      workbox: {
        // Every script, so the ledger's worker too. Nothing else is cached: sync requests go past it.
        globPatterns: ['**/*.{html,css,js}'],
        navigateFallbackDenylist: [/^\/sync(\/|$)/],
        // The first visit can start its worker again with no network, as later ones can.
        clientsClaim: true,
        inlineWorkboxRuntime: true,
      },
    }),
  ],
  // Making the service worker takes longer than the bundle, which is no cause for a warning.
  build: { rolldownOptions: { checks: { bundlerTimings: false } } },
  worker: { format: 'es' },
  // `npm run dev` serves only the page. It syncs with the server of `npm start`.
  server: { proxy: { '/sync': { target: `http://127.0.0.1:${process.env.PORT || 8787}`, ws: true } } },
})
