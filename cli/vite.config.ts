import { readFileSync } from 'node:fs';
import { defineConfig } from 'vite';
import { secp256k1Wasm, WASM_FILE } from './secp256k1-plugin.ts';

/** One file with its libraries inside, so that the command starts fast and installs nothing. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  plugins: [secp256k1Wasm(`Buffer.from('${readFileSync(WASM_FILE, 'base64')}', 'base64')`)],
  ssr: { noExternal: true },
  build: {
    ssr: 'cli/main.ts',
    outDir: '.output/cli',
    target: 'node20',
    rolldownOptions: {
      output: {
        entryFileNames: 'logside.js',
        banner: '#!/usr/bin/env node',
        codeSplitting: false,
        // Node decodes a file of plain ASCII faster.
        minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
      },
    },
  },
});
