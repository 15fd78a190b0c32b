import { standsAsStated } from '../../places/desk/move';
import type { Scenario } from '../../scenario/scenario';
import { inTurns, totalOf, type Emitter } from '../emission';
import type { RadioResult } from '../sum';
import type { Trial } from '../trials';
import { deskExposure, type DeskExposure } from './exposure';
import { isApart, jointReachCm, ratioAt, ratioMap, worstPoint, type RatioMap } from './ratio-map';
import type { Point } from '../../physics/geometry';

/** From the largest contributor through the worst point. */
export interface DeskProfile {
  ratios: RatioMap;
  start: Point;
  through: Point;
}

const ORIGIN = { x: 0, y: 0 };

/** The desk's row in the table of places. */
export const DESK = {
  exposure: (scenario: Scenario): DeskExposure => deskExposure(scenario),
  like: ({ layout }: DeskExposure, scenario: Scenario): DeskExposure => deskExposure(scenario, layout),
  share({ layout, distanceCm }: DeskExposure, { emitters }: Trial): number {
    const ratios = ratioMap(emitters, layout.modem);
    if (!isApart(ratios)) return (jointReachCm(ratios) / distanceCm) ** 2;
    const { x, y } = worstPoint(ratios, layout.body);
    return ratioAt(ratios, x, y);
  },
  reachCm: (emitters: Emitter[]): number =>
    Math.sqrt(totalOf(inTurns(emitters), ({ mpeDistanceCm }) => mpeDistanceCm ** 2)),
  gathered({ scenario, layout, apart }: DeskExposure): DeskExposure | undefined {
    if (!apart || standsAsStated(scenario)) return undefined;
    const radios = scenario.radios.map((radio) => ({ ...radio, position: undefined }));
    return deskExposure({ ...scenario, radios }, { ...layout, modem: layout.nearest.antenna });
  },
  sameMap: ({ layout: a }: DeskExposure, { layout: b }: DeskExposure): boolean =>
    a.modem.x === b.modem.x && a.modem.y === b.modem.y,
  hasHeadroom: ({ apart }: DeskExposure): boolean => !apart,
  atExemption: ({ radios }: DeskExposure): RadioResult[] => radios,
  placesPerson: (): boolean => true,
  personAlong: ({ leader }: DeskExposure): number => leader.pointDistanceCm,
  /** With the antennas in one place, it stays the same during a drag. */
  profile(
    { apart, ratios, leader, worstPoint, mpeDistanceCm }: DeskExposure,
    _: unknown,
    result?: RadioResult,
  ): DeskProfile {
    const reachCm = result?.mpeDistanceCm ?? mpeDistanceCm;
    if (!apart) return { ratios: [[{ ...ORIGIN, reachCm }]], start: ORIGIN, through: { x: 1, y: 0 } };
    return {
      ratios: result ? [[{ ...result.antenna, reachCm }]] : ratios,
      start: leader.antenna,
      through: worstPoint,
    };
  },
};
