import { defineConfig } from 'vite';

export default defineConfig({
  root: import.meta.dirname,
  build: {
    ssr: true,
    outDir: '../../dist/apps/bench',
    emptyOutDir: true,
    rolldownOptions: {
      input: { main: `${import.meta.dirname}/src/main.ts`, floor: `${import.meta.dirname}/src/floor.ts` },
    },
  },
});
