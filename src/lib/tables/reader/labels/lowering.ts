import { findUnit } from '../../../scenario/units';
import { ALL_UNITS } from '../cells/figures';
import type { Heading } from './heading';
import type { Role } from './roles';

/*
 * A figure may lower a result only under a heading that is, as a whole, on these lists. Each is written without its
 * unit, its symbol and the small words. A group, a muting, a rule and a height need no list: the vocabulary
 * already takes them by whole headings only.
 */

const each = (starts: string, ends: string): string[] =>
  starts.split(',').flatMap((start) => ends.split(',').map((end) => `${start} ${end}`.trim()));

// prettier-ignore
const LISTED: Partial<Record<Role, string[]>> = {
  loss: [
    ...each(
      ',min,max,cable,total cable,antenna cable,min cable,coax,coax cable,coaxial cable,feeder,feed,feedline,feed line,total feedline,line,transmission line,tx line,tx,tx cable,insertion,connector,cable connector,cable and connector,jumper,waveguide',
      'loss,losses',
    ),
    ...each('cable,coax,feeder,feedline', 'attenuation'),
    ...each('path loss to,loss to,line loss to', 'antenna,feed,flange,omt'),
  ],
  duty: [
    ...each(
      ',max,worst case,mode,modulation,emission,tx,transmit,transmitter,transmission,max tx,max transmit,operating,operational,source based,source based time averaged,max source based',
      'duty,duty cycle,duty factor',
    ),
    'time on air', 'on air', 'on air time', 'on time', 'time transmitting', 'time spent transmitting',
    ...each('talk,transmit,transmitting,transmission,tx,air,operating,key down', 'time'),
    'transmit percentage',
  ],
  distance: [
    '', 'separation', 'min separation', 'antenna separation from user', 'proximity', 'closest point', 'exposure',
    ...each(
      ',min,separation,min separation,test separation,user,body,user separation,exposure,evaluation,evaluated,assessment,prediction,observation,intended use,use,operating',
      'distance',
    ),
    ...each(
      'distance to,distance from,min distance to,min distance from,separation from,separation to,proximity to,distance to nearest,distance from antenna to,nearest,closest',
      'person,people,user,body,human body,operator,public',
    ),
    ...each('distance to,distance from', 'antenna,radiator,center radiation,center radiation antenna,area interest,point interest'),
    ...each('distance between,min distance between', 'user and antenna,antenna and user,antenna and body'),
    'nearest proximity person to antenna', 'distance interest', 'distance from antenna to area interest', 'closest approach', 'abstand', 'entfernung', 'afstand',
  ],
};

const SMALL = /^(the|of|in|at|a|as|negative|decimal|fraction|[rdl]|l[cf]|dc|df)$/;
const SPELT: Record<string, string> = { maximum: 'max', minimum: 'min', centre: 'center', dist: 'distance' };

/** Whether a column of this role could lower a result, and is not headed as the list has it. */
export function isUnlisted(role: Role, { words }: Heading): boolean {
  const bare = words
    .split(' ')
    .filter(
      (word) => /\p{L}/u.test(word) && !SMALL.test(word) && (word === 'min' || !findUnit(ALL_UNITS, word)),
    )
    .map((word) => (Object.hasOwn(SPELT, word) ? SPELT[word] : word));
  return LISTED[role]?.includes(bare.join(' ')) === false;
}
