import eu from './books/eu';
import fcc from './books/fcc';
import icnirp1998 from './books/icnirp-1998';
import icnirp2020 from './books/icnirp-2020';
import ised from './books/ised';
import type { Standard } from './standard';

/** In the order in which they are offered. */
export const STANDARDS: Standard[] = [fcc, ised, eu, icnirp2020, icnirp1998];
