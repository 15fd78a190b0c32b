import adapter from '@sveltejs/adapter-static';

/** @type {import('@sveltejs/kit').Config} */
export default {
  compilerOptions: { runes: true },
  kit: {
    adapter: adapter({ pages: 'dist/site' }),
    // The default is the time of the build, which would make every build differ.
    version: { name: 'static' },
  },
};
