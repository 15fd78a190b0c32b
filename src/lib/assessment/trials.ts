import { worstDuty } from '../physics/averaging';
import { distanceForDensity, PER_MW_CM2 } from '../physics/waves';
import { isIntermittent } from '../scenario/duty';
import type { Radio, Scenario } from '../scenario/scenario';
import { siteValuesOf } from '../scenario/site';
import { lowestInBand, type Band } from '../standards/standard';
import { emittersOf, type Emission, type Emitter } from './emission';
import type { Doubt } from './result-types';

/**
 * The same antennas against a level other than the limit, or under another assumption. Wherever its shares add to more
 * than 1, its doubt stands. The person, the floor and the distance to keep are all put to the same trials.
 */
export interface Trial {
  doubt: Extract<Doubt, 'peak' | 'downward-lobe'>;
  of: 'pulse' | 'local' | 'burst' | 'lobe';
  emitters: Emitter[];
}

type Source = Emission & Emitter;

/** A duty cycle or a body average smooths away peaks, which ICNIRP allows only so far. */
function peakTrials(scenario: Scenario, sources: Source[]): Trial[] {
  const { standard, environment } = scenario;
  const smoothed =
    siteValuesOf(scenario).body === 'average' || sources.some(({ radio }) => isIntermittent(radio.duty));
  if (!standard.peak || !smoothed) return [];
  const { pulseFactor, local } = standard.peak;
  /** `allowed` is what a radio's density may reach while it transmits, in mW/cm². */
  const trial = (of: Trial['of'], allowed: (source: Source) => number): Trial => ({
    doubt: 'peak',
    of,
    emitters: sources.map((source) => ({
      radio: source.radio,
      mpeDistanceCm: distanceForDensity(source.effectiveMw / source.duty, allowed(source)),
    })),
  });

  const pulse = trial('pulse', ({ limitMwCm2 }) => pulseFactor * limitMwCm2);
  if (!local) return [pulse];
  const { minutes, rows, burst } = local;
  const { averagingMinutes } = standard.tables[environment];
  const levelFor = ({ frequency }: Radio): number =>
    lowestInBand(rows[environment], frequency).value / PER_MW_CM2[standard.unit];
  // A plain percentage could all fall in one short window, or in one burst.
  const windowDuty = ({ duty: { share, times } }: Radio): number =>
    times ? share * worstDuty(times, minutes) : Math.min(1, (share * averagingMinutes) / minutes);
  const burstSeconds = ({ duty: { share, times } }: Radio): number =>
    60 *
    (times?.offMinutes
      ? share * Math.min(minutes, times.onMinutes)
      : Math.min(minutes, share * averagingMinutes));
  return [
    pulse,
    trial('local', ({ radio }) => levelFor(radio) / windowDuty(radio)),
    trial('burst', ({ radio }) =>
      radio.frequency.highMHz > burst.aboveMHz
        ? levelFor(radio) * burst.factor(burstSeconds(radio))
        : Infinity,
    ),
  ];
}

const overlaps = ({ lowMHz, highMHz }: Band, from: number, to: number): boolean =>
  lowMHz <= to && highMHz >= from;

/** FM radio and VHF television. */
export const isBroadcastBand = (band: Band): boolean => overlaps(band, 54, 108) || overlaps(band, 174, 230);

export const isUhfTelevision = (band: Band): boolean => overlaps(band, 470, 700);

/** Broadcast bays a wavelength apart throw a lobe straight down, which a pattern made from beamwidths lacks. */
export const mayHaveDownwardLobe = ({ antenna, frequency }: Radio): boolean =>
  Boolean(antenna?.['v-beamwidth']) && isBroadcastBand(frequency);

function lobeTrials(sources: Source[]): Trial[] {
  if (!sources.some(({ radio }) => mayHaveDownwardLobe(radio))) return [];
  const emitters = sources.map(({ radio, mpeDistanceCm }) => ({
    radio,
    mpeDistanceCm,
    allRound: mayHaveDownwardLobe(radio),
  }));
  return [{ doubt: 'downward-lobe', of: 'lobe', emitters }];
}

export function trialsOf(scenario: Scenario, all: Source[] = emittersOf(scenario)): Trial[] {
  const sources = all.filter(({ radio }) => !radio.muted);
  return [...peakTrials(scenario, sources), ...lobeTrials(sources)];
}
