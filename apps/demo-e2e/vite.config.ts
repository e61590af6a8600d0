// For the journeys' own front ends: src/own-front-end.fixture.ts names the folder to build.
import react from '@vitejs/plugin-react';
import { applicationConfig } from 'kontor/vite';

export default {
  plugins: [react()],
  // As an application resolves. Otherwise a built package beside the sources gives a second copy of each library.
  resolve: applicationConfig(import.meta.dirname).resolve,
  build: { minify: false, reportCompressedSize: false, assetsInlineLimit: 0 },
};
