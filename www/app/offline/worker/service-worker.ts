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

/** The version before this one stays, since another tab may still load its parts on demand. */
async function takeOver(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const isFrontPage = new URL(request.url).pathname === new URL(self.registration.scope).pathname;
  const wanted = isFrontPage ? "index.html" : request;
  const options = { ignoreSearch: true, ignoreVary: true };
  const cached = await caches.match(wanted, { ...options, cacheName: CACHE });
  return cached ?? (await caches.match(wanted, options)) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(fill()));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));
self.addEventListener("message", () => void self.skipWaiting());
self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(answer(event.request));
});

export {};
