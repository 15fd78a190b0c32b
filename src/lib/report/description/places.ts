import { placeOf, type PlaceKind } from '../../scenario/place-kinds';
import type { Subject } from './blocks';
import { DESK_REPORT } from './desk';
import type { PlaceReport } from './place-report';
import { SITE_REPORT } from './site';

const REPORTS: Record<PlaceKind, PlaceReport> = { desk: DESK_REPORT, site: SITE_REPORT };

export const placeIn = ({ scenario }: Subject): PlaceReport => REPORTS[placeOf(scenario)];
