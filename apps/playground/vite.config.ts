import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses, so that the folder can be served from any path.
  base: './',
  build: { target: 'es2023', assetsInlineLimit: 0, reportCompressedSize: false },
  // One file, since a cancelled worker is replaced and should be ready at once.
  worker: { format: 'es', rolldownOptions: { output: { codeSplitting: false } } },
});
