import { defineConfig } from 'vite';

/** One file with its libraries inside, so that the command starts fast and installs nothing. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: 'cli/main.ts',
    outDir: '.output/cli',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'logside.js', banner: '#!/usr/bin/env node' } },
  },
});
