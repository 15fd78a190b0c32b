import type { Category } from '../../../assessment/result-types';
import type { Point } from '../../../physics/geometry';
import type { Fields } from '../../../scenario/scenario';
import type { Guide } from '../../../scene/scene-props';

/** What each drawing shows, in words that do not say what it is. */
export const LOOKS = {
  panel: 'A tall, flat, pale box on a pole',
  whip: 'A long, thin rod on a bracket',
  dish: 'A round bowl on a stand',
  'access-point': 'A small flat box with two stubs',
  chimney: 'A clean chimney with thick cables running in',
  cooler: 'A big box with a fan',
  vent: 'A short pipe with a cap',
  solar: 'A sloping sheet of dark squares',
  monitor: 'A small clip-on device with a row of lights',
  lock: 'A switch with a padlock and a label',
  railing: 'A metal railing beside a tall pole',
};

export type ThingName = keyof typeof LOOKS;

/** A named place on a plan, or with `way` a route that the name stands on. */
export interface Mark {
  label: string;
  at: Point;
  way?: Point[];
}

export interface SceneFigure extends Pick<Guide, 'only' | 'liftCm' | 'blind' | 'alone'> {
  scene: Fields;
  marks?: Mark[];
  /** With the engineers' own labels. */
  technical?: boolean;
}

/** `colourOf` gives a sign another category's colour, as old signs may have. */
export type Figure = { caption?: string } & (
  { thing: ThingName } | { sign: Category; colourOf?: Category } | SceneFigure
);

export const EXAMPLE_SIGNS =
  'These signs are examples in the United States’ style. Your site’s own signs and rules come first.';
