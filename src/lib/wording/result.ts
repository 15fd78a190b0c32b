import { toDecibels } from '../physics/decibels';
import type { Settled } from '../assessment/judgement';
import { allowedIn } from '../assessment/allowed';
import { optionName } from './options';
import { exemptionOf } from './exemption';
import { headroomOf } from '../assessment/headroom';
import { regionsOf } from '../assessment/site/bulletin';
import { ownReaches } from '../assessment/site/own-reach';
import { finish, type Work } from '../physics/work';
import { siteResult } from './site-result';
import { noticesOf } from './notices';
import type { Result } from '../assessment/result-types';

/** The public form of a judgement, as the command, the element and the library give it. */
export function* resulting(judgement: Settled): Work<Result> {
  const [own] = judgement.rulings;
  const { assessment } = own;
  const { scenario, verdict, ratio, distanceCm, mpeDistanceCm } = assessment;
  const headroom = headroomOf(assessment);
  const allowed = allowedIn(judgement);
  const site = yield* siteResult(judgement);
  const reaches = site && (yield* ownReaches(scenario));
  return {
    state: judgement.state,
    markets: judgement.markets.map(({ standard, state, assessment }) => ({
      standard: standard.id,
      state,
      ratio: assessment?.ratio ?? null,
    })),
    verdict,
    doubts: assessment.doubts,
    ratio,
    marginDb: -toDecibels(ratio),
    distanceCm,
    mpeDistanceCm,
    distanceMultiple: distanceCm / mpeDistanceCm,
    ...(site ? { site } : { keepCm: judgement.keepCm }),
    standard: scenario.standard.id,
    environment: scenario.environment,
    reflection: scenario.reflection,
    radios: assessment.radios.map((result, index) => {
      const most = headroom(result);
      const least = allowed(index);
      const aperture = regionsOf(result);
      return {
        name: result.name,
        frequencyMHz: result.frequencyMHz,
        eirpMw: result.eirpMw,
        distanceCm: result.distanceCm,
        densityMwCm2: result.densityMwCm2,
        limitMwCm2: result.limitMwCm2,
        ratio: result.ratio,
        mpeDistanceCm: result.mpeDistanceCm,
        maxPowerMw: most?.powerMw ?? null,
        maxGainDbi: most?.gain ? toDecibels(most.gain) : null,
        allowed: least
          ? {
              powerMw: least.powerMw,
              gainDbi: least.gain ? toDecibels(least.gain) : null,
              standard: least.standard.id,
            }
          : null,
        group: result.radio.group || null,
        muted: result.radio.muted,
        counted: result.counted,
        ...(reaches && { keepOutCm: reaches[index] }),
        ...(aperture && { aperture }),
      };
    }),
    options: judgement.options.map(({ state, rulings: [{ assessment }], floor, keepCm }: Settled, index) => ({
      name: optionName(scenario, scenario.options[index], index),
      state,
      ratio: assessment.ratio,
      mpeDistanceCm: assessment.mpeDistanceCm,
      ...(!floor && { keepCm }),
    })),
    exemption: exemptionOf(own),
    notices: noticesOf(own),
  };
}

export const resultOf = (judgement: Settled): Result => finish(resulting(judgement));
