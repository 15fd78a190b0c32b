import type { Figure } from '../../player/art/figure';
import type { Chance, Question } from '../../player/quiz/quiz';

/** The right answer is the first. */
const situation =
  (lesson: string, figures: Figure[], prompt: string, options: string[], why: string) =>
  ({ pick, shuffled }: Chance): Question => ({
    lesson,
    figure: pick(figures),
    prompt,
    options: shuffled(options),
    right: options[0],
    why,
  });

const ANTENNAS: Figure[] = [{ thing: 'panel' }, { thing: 'whip' }, { thing: 'dish' }];

/** Here the last answer is the longest and the most cautious, and is wrong. */
export const CALM_QUESTIONS = [
  situation(
    'signs',
    [{ sign: 1 }],
    'This is the only sign on the roof, and you have come to sweep the floor. What does it ask of you?',
    [
      'Carry on, and leave the antennas alone',
      'Work for ten minutes at most',
      'Stay off the roof until every antenna is switched off',
    ],
    'INFORMATION marks a place that is within the public limit.',
  ),
  situation(
    'signs',
    [{ sign: 2 }],
    'You need to see a drain beyond this sign. What does the sign ask of you?',
    [
      'Go in only with a trained worker',
      'Go in alone, but be quick',
      'No one may go in until the power is off and locked',
    ],
    'Beyond NOTICE the public limit may be passed. Trained workers may go in, and may supervise a visitor.',
  ),
  situation(
    'waves',
    [{ thing: 'access-point' }],
    'You are asked to paint a corridor, a few metres from this Wi-Fi access point. What do you do?',
    ['Paint as usual', 'Wear a personal monitor', 'Wait until it is switched off, locked out and tagged out'],
    'Office Wi-Fi is weak. Ordinary work around it needs no special steps.',
  ),
  situation(
    'waves',
    ANTENNAS,
    'A colleague asks what the waves from this antenna can do to the body. What do you say?',
    [
      'Strong ones warm it',
      'Nothing, however close you go',
      'They act like X-rays, and build up in you over the years',
    ],
    'Radio waves warm. They do not ionise, and nothing stays in you afterwards.',
  ),
  situation(
    'waves',
    [{ thing: 'panel' }],
    'A colleague was a little over the limit for a moment, and has moved away and reported it. What does that mean for them?',
    [
      'Injury is unlikely: the limit has a margin',
      'They need not have moved at all',
      'They are certain to be injured, and must never work on a roof again',
    ],
    'The limit is set well below the level that is known to harm. Moving away and reporting was still right.',
  ),
  situation(
    'job',
    [{ thing: 'cooler' }],
    'This unit and the way to it are on the floor, well behind every antenna and outside all barriers. What do you do?',
    [
      'Do the job, keeping to that way',
      'Take a short cut back',
      'Call it off until the operator has cut the power to the whole roof',
    ],
    'When the way and the work place are both clear, the job can go ahead.',
  ),
  situation(
    'antennas',
    [{ thing: 'cooler' }, { thing: 'solar' }, { thing: 'vent' }],
    'You see this on a roof. It has no sign, and no thick cables. What is it most likely to be?',
    ['Ordinary building equipment', 'A dish antenna', 'A disguised antenna, so that the roof must be closed'],
    'It is not shaped like an antenna, and has none of the marks of a disguised one.',
  ),
];

/** Here care is called for, and the right answer is seldom the longest. */
export const CAREFUL_QUESTIONS = [
  situation(
    'signs',
    [{ sign: 3 }],
    'You have a job just past this sign, and the antennas are on. When may you go in?',
    [
      'With a trained worker who limits my time',
      'Alone, if I am quick and touch nothing',
      'Alone, once someone has told me where the antennas are',
    ],
    'Beyond CAUTION a visitor must be supervised by a trained worker, who keeps the visit very short.',
  ),
  situation(
    'signs',
    [{ sign: 4 }],
    'Who may go past this sign while the antennas are at full power?',
    ['No one', 'Trained workers, for as long as they need', 'Anyone who wears a personal monitor'],
    'WARNING means that no one goes in. The power must first be turned down, or off and locked.',
  ),
  situation(
    'signs',
    [
      { sign: 4, colourOf: 2 },
      { sign: 3, colourOf: 1 },
    ],
    'The colour of this old sign does not match its word. Which do you go by?',
    ['The word', 'The colour, which is easier to see', 'Neither, since the sign is out of date'],
    'Older signs use other colours, so the word counts.',
  ),
  situation(
    'signs',
    [{ sign: 2 }],
    'A visitor has been told about the antennas at the door, and wants to go past this sign alone. What are they?',
    [
      'The public, so they may not',
      'A trained worker for the day, so they may',
      'Free to choose, now that they know the risk',
    ],
    'Visitors are the public. Being told is not training.',
  ),
  situation(
    'antennas',
    ANTENNAS,
    'This antenna is rusty and silent, and shows no light. How do you treat it?',
    ['As live', 'As off, since it makes no sound', 'As off, once a touch shows that it is cold'],
    'Every antenna is live until you are told otherwise, and its switch is locked off.',
  ),
  situation(
    'antennas',
    [{ thing: 'chimney' }],
    'This chimney has no soot, and thick cables run into it. What do you do?',
    [
      'Keep away, and ask about it',
      'Lean your ladder on it, as on any chimney',
      'Open it up to see what is inside',
    ],
    'Thick cables are the mark of a disguised antenna.',
  ),
  situation(
    'job',
    [{ thing: 'panel' }, { thing: 'dish' }],
    'You must work in front of this antenna. The operator says by phone that it is off. What next?',
    [
      'Wait for a lock and a tag',
      'Start at once, before it comes back on',
      'Start, and stop if you begin to feel warm',
    ],
    'Power can be turned back on from far away, until it is locked out and tagged out.',
  ),
  situation(
    'job',
    [{ thing: 'lock' }],
    'You find this padlock and label on an antenna’s switch. They are not yours. What do you do?',
    ['Leave them on', 'Take them off if no one is in sight', 'Take them off at the end of your shift'],
    'Someone may be working in the beam. Only the person who put a lock on takes it off.',
  ),
  situation(
    'trouble',
    [{ thing: 'monitor' }],
    'Your personal monitor starts to sound, with five minutes of work left. What do you do next?',
    [
      'Leave, and report it',
      'Finish first, since five minutes is not long',
      'Stay, unless you feel warm as well',
    ],
    'Leave, report it to {contact}, and seek advice.',
  ),
  situation(
    'trouble',
    [{ thing: 'railing' }],
    'You touch a railing near an antenna, and get a small, sharp burn. What do you do next?',
    [
      'Leave, report it and seek medical advice',
      'Put on a pair of gloves, and go on with the job',
      'Touch it again, to make sure',
    ],
    'Metal near a strong antenna can burn. It is a sign that something is wrong.',
  ),
  situation(
    'trouble',
    [{ sign: 1 }],
    'You have a pacemaker, and are sent to work on a roof with antennas and this sign. What comes first?',
    [
      'Your doctor’s and its maker’s advice',
      'Nothing, since the roof is within the public limit',
      'A short trial, to see how you feel',
    ],
    'An implant can be disturbed even within the limit.',
  ),
];
