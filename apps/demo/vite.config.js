import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let the site work under any sub-path.
  base: './',
  appType: 'mpa',
  // Without the "module" condition, CaDiCaL is a file that compiles as it loads, and not inlined.
  resolve: { conditions: ['browser', 'production'] },
  worker: { format: 'es' },
  // An inlined module would be a data: address, which the page's security policy forbids.
  build: { assetsInlineLimit: 0, modulePreload: false },
});
