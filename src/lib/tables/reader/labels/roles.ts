import { UNITS, type Unit } from '../../../scenario/units';

const RATIO = UNITS.gain.filter(({ symbol }) => symbol === 'x');

/** What a column can be taken for, and the units that its numbers can have. */
export const ROLES = {
  unused: { label: 'Not used' },
  name: { label: 'Name' },
  frequency: { label: 'Frequency', units: UNITS.frequency },
  power: { label: 'Conducted power', units: UNITS.power },
  gain: { label: 'Antenna gain', units: UNITS.gain },
  arrayGain: { label: 'Array gain', units: UNITS.decibels },
  eirp: { label: 'EIRP', units: UNITS.power },
  erp: { label: 'ERP', units: UNITS.power },
  duty: { label: 'Duty cycle', units: [...UNITS.share, ...RATIO] },
  loss: { label: 'Cable loss', units: UNITS.decibels },
  tolerance: { label: 'Tolerance', units: UNITS.decibels },
  chains: { label: 'Chains' },
  correlated: { label: 'Correlated' },
  distance: { label: 'Distance', units: UNITS.length },
  antenna: { label: 'Kind of antenna' },
  height: { label: 'Height', units: UNITS.length },
  size: { label: 'Size', units: UNITS.length },
  'h-beamwidth': { label: 'Horizontal beamwidth', units: UNITS.angle },
  'v-beamwidth': { label: 'Vertical beamwidth', units: UNITS.angle },
  azimuth: { label: 'Azimuth', units: UNITS.angle },
  tilt: { label: 'Mechanical tilt', units: UNITS.angle },
  'beam-tilt': { label: 'Electrical tilt', units: UNITS.angle },
  key: { label: 'The key that heads it' },
  density: { label: 'Printed density', units: UNITS.density },
  limit: { label: 'Printed limit', units: UNITS.density },
  ratio: { label: 'Printed ratio', units: [...RATIO, ...UNITS.share] },
  mpeDistance: { label: 'Printed MPE distance', units: UNITS.length },
  group: { label: 'Group' },
  muted: { label: 'Muted' },
  standard: { label: 'Standard' },
  environment: { label: 'Environment' },
  reflection: { label: 'Reflection' },
  unread: { label: 'Figures still to read' },
} satisfies Record<string, { label: string; units?: Unit[] }>;

export type Role = keyof typeof ROLES;

export const unitsOf = (role: Role): Unit[] =>
  'units' in ROLES[role] ? (ROLES[role] as { units: Unit[] }).units : [];

/** What a document works out, and the check recalculates. */
export const RESULTS: Role[] = ['density', 'limit', 'ratio', 'mpeDistance'];

/** The roles that a radio's power can come from. */
export const POWERS: Role[] = ['power', 'eirp', 'erp'];
