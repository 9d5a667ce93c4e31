import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin } from 'vite';

const pathOf = (relative: string): string => normalizePath(fileURLToPath(new URL(relative, import.meta.url)));

export const WASM_FILE = pathOf('../node_modules/tiny-secp256k1/lib/secp256k1.wasm');
const LOADER = pathOf('../core/chains/addresses/wasm-loader.ts');
const BYTES = pathOf('../core/chains/addresses/wasm-bytes.ts');

/**
 * For the command's build and the extension's. tiny-secp256k1's own loaders need a file in node_modules or
 * a top-level await, so ours takes their place. `bytes` is the expression that gives it the WASM.
 */
export function secp256k1Wasm(bytes: string): Plugin {
  return {
    name: 'secp256k1-wasm',
    enforce: 'pre',
    resolveId: (source, importer) =>
      source === './wasm_loader.js' && importer?.includes('tiny-secp256k1') ? LOADER : null,
    load: (id) => (id === BYTES ? `export async function wasmBytes() { return ${bytes}; }` : null),
  };
}
