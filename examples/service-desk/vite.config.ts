import { defineConfig } from 'vite'

export default defineConfig({
  worker: { format: 'es' },
  // `npm run dev` serves only the page. It syncs with the server of `npm start`.
  server: { proxy: { '/sync': { target: `http://127.0.0.1:${process.env.PORT || 8787}`, ws: true } } },
})
