import type { Standard } from './standard';

/** Every file in `books/` is a standard. */
export const STANDARDS: Standard[] = Object.values(
  import.meta.glob<Standard>('./books/*.ts', { eager: true, import: 'default' }),
);
