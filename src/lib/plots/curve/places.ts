import type { Assessment, RadioResult } from '../../assessment/assess';
import { liveRadios } from '../../assessment/exposure';
import { nearFieldCm } from '../../physics/waves';
import { snapDistance } from '../../places/desk/move';
import { placeOf, type PlaceKind } from '../../scenario/place-kinds';
import type { Scenario } from '../../scenario/scenario';
import type { Unit } from '../../scenario/units';
import { SITE_CURVE } from './site-curve';

export interface Marks {
  /** On a site the distance runs along the floor, from the foot of this. Its axis is then always linear. */
  floorFrom?: string;
  /** With radios apart there is no one distance. */
  mpeCm?: number;
  nearFieldCm: number;
}

interface PlaceCurve {
  /** Whether its line is sampled and has no formula. It is then coarse during a gesture, and has no dipole. */
  sampled: boolean;
  /** How far its axis runs, if that is along a floor. */
  floorReach?(assessment: Assessment, selected?: number): number;
  /** The radios that get a line of their own. */
  strongest(live: RadioResult[]): RadioResult[];
  marks(assessment: Assessment, selected?: number): Marks;
  /** The scenario with the person's marker taken to a distance along the curve. */
  moved(assessment: Assessment, cm: number, unit: Unit, selected?: number): Scenario;
}

const MOST_TRACES = 5;

const CURVES: Record<PlaceKind, PlaceCurve> = {
  desk: {
    sampled: false,
    strongest: (live) => live.toSorted((a, b) => b.mpeDistanceCm - a.mpeDistanceCm).slice(0, MOST_TRACES),
    marks(assessment) {
      const { apart, leader, mpeDistanceCm } = assessment;
      const lowest = Math.min(
        ...(apart ? [leader] : liveRadios(assessment)).map(({ radio }) => radio.frequency.lowMHz),
      );
      return { mpeCm: apart ? undefined : mpeDistanceCm, nearFieldCm: nearFieldCm(lowest) };
    },
    // With radios apart the marker is not at the nearest antenna's distance, but moves in step with it.
    moved: ({ scenario, distanceCm, leader }, cm, unit) => ({
      ...scenario,
      distance: snapDistance((distanceCm * cm) / leader.pointDistanceCm, unit),
    }),
  },
  site: SITE_CURVE,
};

export const curveOf = ({ scenario }: Assessment): PlaceCurve => CURVES[placeOf(scenario)];
