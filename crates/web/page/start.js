// Starts the WebAssembly module, and on a web site the service worker. All else is Rust.

/**
 * @param {string} base64 The gzipped module.
 * @returns {Promise<void>}
 */
async function start(base64) {
  const packed = atob(base64);
  const bytes = new Uint8Array(packed.length);
  for (let index = 0; index < bytes.length; index++) {
    bytes[index] = packed.charCodeAt(index);
  }
  const module = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  await wasm_bindgen({ module_or_path: await new Response(module).arrayBuffer() });
}

/**
 * Links the files that stand beside a hosted page. The page works without them.
 * @returns {void}
 */
function offerHomeScreen() {
  const links = { manifest: "pc1211.webmanifest", "apple-touch-icon": "pc1211-192.png" };
  for (const [rel, href] of Object.entries(links)) {
    document.head.append(Object.assign(document.createElement("link"), { rel, href }));
  }
  navigator.serviceWorker?.register("pc1211-worker.js").catch(() => {});
}

start(document.getElementById("module")?.textContent ?? "").catch((error) => {
  document.getElementById("problem")?.append(` This browser cannot start pc1211: ${error}`);
});

if (location.protocol.startsWith("http")) offerHomeScreen();
