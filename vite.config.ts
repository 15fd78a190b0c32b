import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [sveltekit()],
  test: {
    include: ['src/**/*.test.js', 'tests/package/*.test.js'],
    setupFiles: ['tests/seed.js'],
    testTimeout: 60_000,
    expect: { requireAssertions: true },
  },
});
