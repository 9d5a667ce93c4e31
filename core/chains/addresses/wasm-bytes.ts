/**
 * Each build replaces this module with one that has the WASM (cli/secp256k1-plugin.ts).
 * Unbundled there is nothing to give: tiny-secp256k1 reads its own file.
 */
export async function wasmBytes(): Promise<BufferSource | null> {
  return null;
}
