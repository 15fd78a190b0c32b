import { browser } from '$app/environment';

export const prerender = true;

/** A page holds no figures until it has read its own link. */
export const ssr = false;

/** Pages are written as folders; in the browser, an address that ends in `index.html` is left alone. */
export const trailingSlash = browser ? 'ignore' : 'always';
