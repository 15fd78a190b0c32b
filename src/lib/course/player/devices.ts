import { assess, type Assessment } from '../../assessment/assess';
import { distanceToKeep } from '../../wording/format';
import { shareInBrief } from '../../wording/sentences';
import { readFields } from '../../scenario/fields';
import { METRICOM_RADIO } from '../../scenario/presets';
import type { Fields, RadioFields, Settings } from '../../scenario/scenario';
import type { BenchTask } from './lesson';

/** The Metricom modem at a distance, with any changes. */
export const modem = (distance: string, radio: RadioFields = {}, settings: Settings = {}): Fields => ({
  ...settings,
  distance,
  radios: [{ ...METRICOM_RADIO, ...radio }],
});

export const worked = (fields: Fields): Assessment => assess(readFields(fields));

export const ring = ({ mpeDistanceCm }: Assessment): string => distanceToKeep(mpeDistanceCm, 'metric');

/** The stage of a task in which only the person is moved. */
export const walking = (start: Fields): Omit<BenchTask, 'readout' | 'done'> => ({
  kind: 'bench',
  start,
  figures: ['desk', 'curve'],
  inputs: ['distance'],
});

export const shareReadout = (now: Assessment): string => `Share of the limit: ${shareInBrief(now)}`;

const LEAST_AT_RING = 0.85;

export const AT_THE_RING = `between ${LEAST_AT_RING * 100}% and 100% of the limit`;

/** The task of standing just outside the ring. */
export const findingTheRing = (start: Fields): BenchTask => ({
  ...walking(start),
  readout: shareReadout,
  done: ({ ratio, verdict }) => ratio >= LEAST_AT_RING && verdict === 'within',
});
