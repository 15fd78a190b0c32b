import { densityAt, nearFieldCm } from '../../physics/waves';
import { distanceBetween, nearestOn, type Point } from '../../physics/geometry';
import { arrange, type Layout } from '../../places/desk/layout';
import { MIN_DISTANCE_CM } from '../../scenario/quantity';
import type { Scenario } from '../../scenario/scenario';
import { emittersOf } from '../emission';
import { summed, type Summed } from '../sum';
import { isApart, jointReachCm, ratioMap, worstPoint, type RatioMap } from './ratio-map';

export interface DeskExposure extends Summed {
  site?: undefined;
  layout: Layout;
  ratios: RatioMap;
  worstPoint: Point;
}

export function deskExposure(scenario: Scenario, layout = arrange(scenario)): DeskExposure {
  const distanceCm = scenario.distance.base;
  const emitters = emittersOf(scenario);
  const ratios = ratioMap(emitters, layout.modem);
  const apart = isApart(ratios);
  const point = apart ? worstPoint(ratios, layout.body) : layout.nearest.point;

  const readings = emitters.map((emitter) => {
    const { radio } = emitter;
    const antenna = radio.position ?? layout.modem;
    // The stated distance is exact; only other antennas' distances are measured on the layout.
    const nearest = antenna.x === layout.nearest.antenna.x && antenna.y === layout.nearest.antenna.y;
    const ownCm = nearest
      ? distanceCm
      : Math.max(radio.muted ? MIN_DISTANCE_CM : distanceCm, nearestOn(layout.body, antenna).distanceCm);
    const pointDistanceCm = apart || !nearest ? Math.max(ownCm, distanceBetween(antenna, point)) : ownCm;
    return Object.assign(emitter, {
      antenna,
      distanceCm: ownCm,
      pointDistanceCm,
      nearFieldCm: nearFieldCm(radio.frequency.lowMHz),
      densityMwCm2: densityAt(emitter.effectiveMw, pointDistanceCm),
    });
  });
  return {
    ...summed(scenario, readings),
    distanceCm,
    mpeDistanceCm: jointReachCm(ratios),
    apart,
    layout,
    ratios,
    worstPoint: point,
  };
}
