import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'vite';
import { licenceFiles } from '../scripts/package/licence-files.ts';
import { secp256k1Wasm, WASM_FILE } from './secp256k1-plugin.ts';

const OUT_DIR = '.output/cli';
const licences = licenceFiles();

/** Its libraries are inside, so it installs nothing, and in parts, so that a command loads only what it uses. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  plugins: [
    secp256k1Wasm(`Buffer.from('${readFileSync(WASM_FILE, 'base64')}', 'base64')`),
    licences.plugin(),
    { name: 'licence-files', writeBundle: () => licences.writeTo(OUT_DIR) },
    {
      name: 'module-type',
      writeBundle: () => writeFileSync(`${OUT_DIR}/package.json`, '{ "type": "commonjs" }\n'),
    },
    { name: 'pci-ids', writeBundle: () => copyFileSync('public/pci.ids.gz', `${OUT_DIR}/pci.ids.gz`) },
  ],
  // Its build for Node loads worker threads, which Logside does not use.
  resolve: { alias: { fflate: 'fflate/browser' } },
  ssr: { noExternal: true },
  build: {
    ssr: 'cli/main.ts',
    outDir: OUT_DIR,
    target: 'node20',
    rolldownOptions: {
      output: {
        // Unlike ES modules, this lets the entry turn the compile cache on before the rest is loaded.
        format: 'cjs',
        strict: true,
        codeSplitting: {
          groups: [{ name: 'common', tags: ['$initial'], test: /\/(?:core|node_modules)\// }],
        },
        entryFileNames: 'logside.js',
        banner: ({ isEntry }) => (isEntry ? '#!/usr/bin/env node' : ''),
        // From Node 22 on. It keeps the compiled code, and nothing that Logside reads, in the temporary folder.
        intro: ({ isEntry }) => (isEntry ? "require('node:module').enableCompileCache?.();" : ''),
        chunkFileNames: 'parts/[name].js',
        // Node decodes a file of plain ASCII faster.
        minify: { compress: false, mangle: false, codegen: { removeWhitespace: true, asciiOnly: true } },
      },
    },
  },
});
