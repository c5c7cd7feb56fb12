// Stands before every request, as an offline app's does: the site's files come from its cache once it has them.
addEventListener('activate', (event) => event.waitUntil(clients.claim()))

async function respond(request) {
  if (new URL(request.url).origin !== location.origin) return fetch(request)
  const cache = await caches.open('site')
  if (!(await cache.match(request, { ignoreVary: true }))) await cache.add(request)
  return cache.match(request, { ignoreVary: true })
}

addEventListener('fetch', (event) => event.respondWith(respond(event.request)))
