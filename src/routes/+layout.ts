export const prerender = true;

/** A page holds no figures until it has read its own link. */
export const ssr = false;

export const trailingSlash = 'always';
