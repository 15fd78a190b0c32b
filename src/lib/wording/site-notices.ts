import { largeRadios } from '../assessment/doubts';
import { categoryOf } from '../assessment/site/category';
import { isOnFloor } from '../assessment/site/exposure';
import { efficiencyFor } from '../scenario/antenna-kinds';
import { toDecibels } from '../physics/decibels';

import { mountOf } from '../places/site/mount';
import { about, forRadios, type Wording } from './notice';
import { CATEGORIES } from './site';

export const SITE_WORDINGS = {
  'large-antenna': ({ assessment }) =>
    about(
      largeRadios(assessment),
      () =>
        'So much gain takes a large antenna, and the person is short of its far field. Model it on a site, as a panel, a collinear or a dish.',
    ),
  'off-floor': ({ assessment }) =>
    assessment.site && !isOnFloor(assessment)
      ? { message: 'The person stands beyond the floor’s edge. The keep-out zone covers only the floor.' }
      : undefined,
  'body-average': (subject, system) =>
    subject.assessment.site?.body === 'average'
      ? forRadios(
          ({ frequency }) => frequency.highMHz > 6000,
          'Above 6 GHz the power is absorbed in the skin, and rules limit it over a small patch too. A body average can hide that: check the worst point.',
        )(subject, system)
      : undefined,
  'dish-efficiency': forRadios(
    (radio) => (efficiencyFor(radio) ?? 1) < 0.3,
    'The gain is low for a dish of this size, under 30% efficiency. Too low a gain or too large a size understates the exposure.',
  ),
  'pattern-gain': forRadios(
    ({ antenna, gain }) => (antenna?.pattern?.gainDbi ?? -Infinity) > toDecibels(gain?.base ?? 1) + 0.1,
    'The stated gain is used, and is lower than the one in the pattern file.',
  ),
  'pattern-mirrored': forRadios(
    (radio) => radio.antenna?.pattern && mountOf(radio).model.cuts?.lopsided,
    'The pattern differs to left and right, and makers disagree on which is which. The stronger side is taken on both.',
  ),
  category({ assessment, floor }) {
    if (!assessment.site || !floor?.category) return undefined;
    const { sign, colour, duty } = CATEGORIES[floor.category];
    return {
      message: `The floor’s highest FCC category is ${floor.category} (${sign}, ${colour}): ${duty}. Where the person stands is category ${categoryOf(assessment)}.`,
    };
  },
} satisfies Record<string, Wording>;
