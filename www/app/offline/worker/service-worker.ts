// Keeps the whole site in a cache. The build fills in its files and a hash of their contents.
declare const FILES: string[];
declare const VERSION: string;
declare const self: ServiceWorkerGlobalScope;

// Several copies of Nabla can share an origin, each under its own path.
const PREFIX = `nabla ${self.registration.scope} `;
const CACHE = PREFIX + VERSION;

async function fill(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: "no-cache" })));
}

/** Other versions stay while another tab is open, since it may still load their parts on demand. */
async function dropUnused(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  const { scope, installing, waiting } = self.registration;
  const tabs = (await self.clients.matchAll({ includeUncontrolled: true })).filter(({ url }) => url.startsWith(scope));
  if (tabs.length === 1 && !installing && !waiting) await Promise.all(others.map((name) => caches.delete(name)));
}

async function answer(request: Request): Promise<Response> {
  const isFrontPage = new URL(request.url).pathname === new URL(self.registration.scope).pathname;
  const wanted = isFrontPage ? "index.html" : request;
  const options = { ignoreSearch: true, ignoreVary: true };
  const cached =
    (await caches.match(wanted, { ...options, cacheName: CACHE })) ?? (await caches.match(wanted, options));
  if (!cached) return fetch(request);
  // Some hosts redirect index.html to the folder, and a browser refuses a page that was cached by way of a redirect.
  return cached.redirected ? new Response(cached.body, cached) : cached;
}

self.addEventListener("install", (event) => event.waitUntil(fill()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("message", (event) => event.waitUntil(event.data === "tidy" ? dropUnused() : self.skipWaiting()));
self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(answer(event.request));
});

export {};
