import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: import.meta.dirname,
  base: '/portable/',
  plugins: [react()],
  resolve: { tsconfigPaths: true },
  build: { minify: false, reportCompressedSize: false, assetsInlineLimit: 0 },
});
