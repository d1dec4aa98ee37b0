import { resolve } from 'node:path'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'electron-vite'

// CommonJS, Node 18 and Chromium 114 keep the build running on the oldest Electron that it is tested on.
const commonJs = { format: 'cjs', entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' } as const

export default defineConfig({
  main: {
    // The library's build for browsers is the same code as modules, which start faster and bundle smaller.
    resolve: { alias: [{ find: /^yaml$/, replacement: resolve('node_modules/yaml/browser/index.js') }] },
    build: {
      target: 'node18',
      minify: true,
      rolldownOptions: {
        input: { main: 'src/main/main.ts', cli: 'src/cli/cli.ts' },
        output: { ...commonJs, banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : '') },
      },
    },
  },
  preload: {
    build: { target: 'node18', rolldownOptions: { input: { preload: 'src/preload/preload.ts' }, output: commonJs } },
  },
  renderer: {
    plugins: [react()],
    build: {
      target: 'chrome114',
      minify: true,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 1000,
      rolldownOptions: { checks: { moduleLevelDirective: false } },
    },
  },
})
