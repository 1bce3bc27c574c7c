// The service worker. It takes each of the page's files from the host if that answers soon, and
// else from the copy that it kept. So a new version needs no number, and shows at the next start.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

const FILES = ["index.html", "pc1211.webmanifest", "pc1211-192.png", "pc1211-512.png"].map(
  (name) => new URL(name, location.href).href,
);
/** After this the kept copy is shown, and the download goes on for the next start. */
const PATIENCE_MS = 3000;

/**
 * Fetches a file whole, and keeps it.
 * @param {string} url
 * @returns {Promise<Response>}
 */
async function download(url) {
  const response = await fetch(url, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  // Made anew, since a browser will not show a page whose response was redirected.
  const whole = new Response(await response.blob(), { headers: response.headers });
  const cache = await caches.open("pc1211");
  // Full storage must not hold back a new version.
  await cache.put(url, whole.clone()).catch(() => {});
  return whole;
}

/**
 * @param {string} url
 * @param {Promise<Response>} fresh
 * @returns {Promise<Response>}
 */
async function freshOrKept(url, fresh) {
  const kept = await caches.match(url, { cacheName: "pc1211", ignoreVary: true });
  if (!kept) return fresh.catch(() => fetch(url, { redirect: "manual" }));
  /** @type {Promise<Response>} */
  const late = new Promise((give) => setTimeout(() => give(kept), PATIENCE_MS));
  return Promise.race([fresh.catch(() => kept), late]);
}

worker.addEventListener("install", (event) => {
  event.waitUntil(Promise.all(FILES.map(download)).then(() => worker.skipWaiting()));
});

worker.addEventListener("fetch", (event) => {
  const url = event.request.url.split(/[?#]/)[0].replace(/\/$/, "/index.html");
  if (!FILES.includes(url)) return;
  const fresh = download(url);
  event.waitUntil(fresh.catch(() => {}));
  event.respondWith(freshOrKept(url, fresh));
});
