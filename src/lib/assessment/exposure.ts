import type { DeskExposure } from './desk/exposure';
import type { SiteExposure } from './site/exposure';
import type { RadioResult } from './sum';

export type { RadioResult } from './sum';

/** What the formula, or on a site the antennas' models, give at the person. */
export type Exposure = DeskExposure | SiteExposure;

export const liveRadios = ({ radios }: Exposure): RadioResult[] => radios.filter(({ radio }) => !radio.muted);
