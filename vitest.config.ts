import { configDefaults, defineConfig } from 'vitest/config';
import cli from './apps/cli/package.json' with { type: 'json' };

const folders = ['{packages,apps}/*/test', 'test'];
const all = folders.map((folder) => `${folder}/**/*.test.ts`);
const endToEnd = folders.map((folder) => `${folder}/**/*.e2e.test.ts`);

export default defineConfig({
  define: { VERSION: JSON.stringify(cli.version) },
  test: {
    projects: [
      {
        extends: true,
        // Its files share a worker's modules, so each package is loaded and optimised once.
        test: {
          name: 'quick',
          isolate: false,
          include: all,
          exclude: [...configDefaults.exclude, ...endToEnd],
        },
      },
      { extends: true, test: { name: 'e2e', include: endToEnd } },
    ],
    // The main thread only waits, so every core can have a worker.
    maxWorkers: '100%',
    // Only a guard against hangs: no test measures speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Built packages run as Node loads them for users, not through Vite's transform.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
