import { nearFieldCm } from '../physics/waves';
import { mountOf } from '../places/site/mount';
import type { Radio, Scenario } from '../scenario/scenario';
import { PORTABLE_CM } from './doubts';
import { emittersOf, withChainsCorrelated } from './emission';
import { isExempt } from './exemption';
import { modelOf } from './places';
import { trialsOf } from './trials';

const ONE_PLACE = { x: 0, y: 0 };

/** How far a radio's near field reaches, and how much of that is the antenna's own unknown length. */
function nearFieldOf(radio: Radio): { cm: number; unseenCm: number } {
  if (!radio.antenna) return { cm: nearFieldCm(radio.frequency.lowMHz), unseenCm: 0 };
  const { holdsFromCm, unseenCm = 0 } = mountOf(radio).model;
  return { cm: holdsFromCm > PORTABLE_CM ? holdsFromCm + unseenCm : 0, unseenCm };
}

/**
 * The distance to keep from every antenna under one standard: at least 20 cm, within the limit, and free of every
 * doubt that distance can settle. It holds wherever the antennas stand, so they are taken to be in one place.
 */
export function keepCm(stated: Scenario): number {
  const scenario = withChainsCorrelated(stated) ?? stated;
  const sources = emittersOf(scenario).filter(({ radio }) => !radio.muted);
  const levels = [sources, ...trialsOf(scenario, sources).map(({ emitters }) => emitters)];
  const cm = Math.max(PORTABLE_CM, ...levels.map((emitters) => modelOf(scenario).reachCm(emitters)));

  const near = sources.map(({ radio }) => nearFieldOf(radio));
  const nearCm = Math.max(...near.map((one) => one.cm));
  const isExemptAt = (distanceCm: number): boolean =>
    isExempt(
      scenario,
      sources.map((source, index) => ({
        ...source,
        antenna: ONE_PLACE,
        distanceCm: Math.max(PORTABLE_CM, distanceCm - near[index].unseenCm),
      })),
    );
  const narrowsCm = (scenario.standard.exemption?.narrowsAtCm ?? 0) * (1 + 1e-9);
  const tested = [cm, ...new Set(near.map(({ unseenCm }) => Math.max(cm, narrowsCm + unseenCm)))];
  return tested.every((at) => at >= nearCm || isExemptAt(at)) ? cm : nearCm;
}
