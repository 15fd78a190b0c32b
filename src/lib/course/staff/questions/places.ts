import { RADIANS } from '../../../physics/antennas/model';
import { plus, type Point } from '../../../physics/geometry';
import { readFields } from '../../../scenario/fields';
import type { RadioFields } from '../../../scenario/scenario';
import { worked } from '../../player/devices';
import type { Chance, Question } from '../../player/quiz/quiz';
import { strays } from '../../player/tasks/route';
import { dish, LADDER_CM, metres, panel, roof, shareIn, underPanel } from '../roofs';

/* Every answer here comes from the model. Once a question is marked, its picture shows why. */

type Maker = (chance: Chance) => Question;

const [WITHIN, OVER] = ['Within the limit', 'Over the limit'];

/** A place so many metres ahead of an antenna, and to its right. */
function from(foot: Point, azimuth: number, ahead: number, aside = 0): Point {
  const [sin, cos] = [Math.sin(azimuth * RADIANS), Math.cos(azimuth * RADIANS)];
  return plus(foot, metres(ahead * sin + aside * cos, aside * sin - ahead * cos));
}

const placeInWords = ([ahead, aside = 0]: number[]): string =>
  [
    ahead && `${Math.abs(ahead)} m ${ahead > 0 ? 'in front' : 'behind'}`,
    aside && `${Math.abs(aside)} m to the side`,
  ]
    .filter(Boolean)
    .join(' and ');

/** Three lettered places round one antenna, of which the model must find just one `wanted`. */
function spots(
  { pick, shuffled }: Chance,
  antenna: (at: Point, azimuth: number) => RadioFields,
  offsets: number[][],
  wanted: 'within' | 'over',
  azimuths = [0, 45, 90, 135, 180, 225, 270, 315],
  area = '15 m, 11 m',
): Omit<Question, 'prompt' | 'why'> & { options: string[]; right: string } {
  const azimuth = pick(azimuths);
  const foot = from({ x: 0, y: 0 }, azimuth, -Math.max(...offsets.map(([ahead]) => ahead)) / 3);
  const radios = [antenna(foot, azimuth)];
  const marks = shuffled(offsets).map((offset, index) => ({
    label: 'ABC'[index],
    at: from(foot, azimuth, offset[0], offset[1]),
    words: placeInWords(offset),
  }));
  return {
    lesson: 'beam',
    options: marks.map(({ label }) => `Place ${label}`),
    right: marks
      .filter(({ at }) => worked(roof(radios, at, area)).personState === wanted)
      .map(({ label }) => `Place ${label}`)
      .join(),
    figure: {
      scene: roof(radios, marks[0].at, area),
      marks,
      only: 'plan',
      alone: true,
      blind: `A roof from above, with a ${radios[0].antenna}. ${marks.map(({ label, words }) => `${label} is ${words}.`).join(' ')}`,
      caption: 'From above. The arrow shows which way it faces.',
    },
  };
}

function sideOn(
  out: number,
  heightCm: number,
  liftCm = 0,
): Omit<Question, 'prompt' | 'why'> & { options: string[]; right: string } {
  const scene = underPanel(out, heightCm, liftCm);
  return {
    lesson: 'beam',
    options: [WITHIN, OVER],
    right: worked(scene).personState === 'within' ? WITHIN : OVER,
    figure: {
      scene,
      liftCm,
      only: 'side',
      blind: `From the side: a panel ${heightCm / 100} m up, and a person ${out} m in front of it, ${liftCm ? `${liftCm / 100} m up a ladder` : 'on the floor'}.`,
      caption: 'The panel faces the person.',
    },
  };
}

const routes: Maker = ({ pick, shuffled }) => {
  const side = pick([-1, 1]);
  const [start, end] = [metres(-9, side), metres(9, side)];
  const scene = roof([panel(metres(pick([-2, 0, 2]), -side), side > 0 ? 180 : 0)], start, '20 m, 10 m');
  const marks = shuffled([-3.8, 1, 3.6]).map((y, index) => ({
    label: 'ABC'[index],
    at: metres(-6, side * y),
    way: [start, metres(-7, side * y), metres(7, side * y), end],
    words: y < 0 ? 'behind it' : `${y + 1} m in front of it`,
  }));
  return {
    prompt: 'You must cross this roof, past a strong panel at head height. Which way do you take?',
    lesson: 'job',
    options: marks.map(({ label }) => `Way ${label}`),
    right: marks
      .filter(({ way }) => !strays(readFields(scene), way))
      .map(({ label }) => `Way ${label}`)
      .join(),
    why: 'The others cross the beam, in front of the panel.',
    figure: {
      scene,
      marks,
      only: 'plan',
      blind: `A roof from above, with a panel. ${marks.map(({ label, words }) => `Way ${label} passes ${words}.`).join(' ')}`,
      caption: 'From above. The arrow shows which way it faces.',
    },
  };
};

const oneOfTwoCut: Maker = ({ pick }) => {
  const [cut, near] = [pick([1, 2]), pick([1, 2])];
  const person = metres(near === 1 ? -6 : 6, 0.5);
  const radios = [1, 2].map((number) =>
    panel(metres(number === 1 ? -6 : 6, -2.5), 180, {
      name: `Panel ${number}`,
      muted: String(number === cut),
    }),
  );
  const scene = roof(radios, person);
  return {
    prompt: `Panel ${cut} is off, locked and tagged. The other is strong, at head height, and live. Is the place where the figure stands within the limit, or over it?`,
    lesson: 'job',
    options: [WITHIN, OVER],
    right: worked(scene).personState === 'within' ? WITHIN : OVER,
    why: `The figure is in front of panel ${near}, and gets ${shareIn(scene)} of the limit. ${cut === near ? 'That one is off, and the live one is far to the side.' : 'Cutting the other one does nothing to it.'}`,
    figure: {
      scene,
      only: 'plan',
      blind: `Two panels 12 m apart face the same way. The figure is 3 m in front of panel ${near}.`,
      caption: 'From above. The arrows show which way they face.',
    },
  };
};

export const PLACE_QUESTIONS: Maker[] = [
  (chance) => ({
    ...spots(chance, panel, [[-2.5], [3], [5]], 'within'),
    prompt: 'This panel is strong, and at head height. Where would you stand to wait for a colleague?',
    why: 'Little goes behind a panel. Both places in front are in its beam, though one is farther off.',
  }),
  (chance) => ({
    ...spots(chance, panel, [[-2.5], [0, chance.pick([-4, 4])], [4.5]], 'over'),
    prompt: 'This panel is strong, and at head height. Which one place is over the limit?',
    why: 'The beam goes forward. Behind and well to the side are low, even though they are nearer.',
  }),
  (chance) => ({
    ...spots(chance, dish, [[-3], [4, chance.pick([-3, 3])], [13]], 'over', [90, 270], '22 m, 11 m'),
    prompt: 'This dish sends level, at chest height. Which one place is over the limit?',
    why: 'A dish’s beam is narrow, and stays strong for a long way.',
  }),
  (chance) => ({
    ...spots(chance, dish, [[5, chance.pick([-3, 3])], [3], [12]], 'within', [90, 270], '22 m, 11 m'),
    prompt: 'This dish sends level, at chest height. Where would you put down your tools and work?',
    why: 'That place is well to the side of the dish’s narrow beam. Backing away along the beam helps very little.',
  }),
  ({ pick }) => ({
    ...sideOn(pick([2, 3, 4]), pick([600, 700, 800])),
    prompt:
      'You are sweeping the roof in front of a panel on a tall pole. The roof’s sign says INFORMATION. Is this place within the limit, or over it?',
    why: 'The beam is thin from top to bottom, and passes overhead.',
  }),
  ({ pick }) => ({
    ...sideOn(pick([2, 3, 4]), pick([180, 200, 220])),
    prompt:
      'This strong panel is on a short pole, and you feel nothing at all. Is this place within the limit, or over it?',
    why: 'The beam is at head height. You may feel nothing even when you are over the limit.',
  }),
  ({ pick }) => ({
    ...sideOn(pick([2, 3, 4]), pick([420, 440, 460]), LADDER_CM + 50),
    prompt:
      'You climb a ladder in front of a strong panel, to fix a light. Is this place within the limit, or over it?',
    why: 'The ladder lifts you into the beam that passed over your head.',
  }),
  routes,
  oneOfTwoCut,
];
