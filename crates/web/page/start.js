// Unpacks the WebAssembly module and starts it. All else is Rust.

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

start(document.getElementById("module")?.textContent ?? "").catch((error) => {
  document.getElementById("problem")?.append(` This browser cannot start pc1211: ${error}`);
});
