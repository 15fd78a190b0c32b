import { OPENING_META } from '../scenario/link';

/** The build lists the site's files here, with the text of the plugins, which a server must not be given to run. */
export const CONTENTS = '_app/contents.json';

export interface Contents {
  site: string[];
  plugins: Record<string, Record<string, string>>;
  /** The first releases kept none. */
  fingerprints?: Record<string, string>;
}

const OPENING = new RegExp(`<meta name="${OPENING_META}"[^>]*>`);

/** A page as it was built, without the scenario that an export gave it to open on. */
export const asBuilt = (html: string): string => html.replace(OPENING, '');
