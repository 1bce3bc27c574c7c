/** What wasm-bindgen generates: it instantiates the module and runs its start function. */
declare function wasm_bindgen(source: { module_or_path: ArrayBuffer }): Promise<unknown>;
