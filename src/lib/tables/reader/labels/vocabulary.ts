import { editDistance } from '../../../scenario/text';
import type { Role } from './roles';

/** A role, the words that give it, and a label that shows it. Labels are in lower case, with single spaces. */
type Entry = [role: Role, words: RegExp, example: string];

export const RULES = /^(standard|rules?|regulation)$/;

/** In order: the first that fits counts. A label with none of these words is judged by its unit. */
// prettier-ignore
export const VOCABULARY: Entry[] = [
  ['group', /^group$/, 'Group'],
  ['muted', /^muted$/, 'Muted'],
  ['standard', RULES, 'Rules'],
  ['environment', /^(exposure )?(environment|category)$/, 'Exposure category'],
  ['reflection', /^((use|include|are) )?((effects of )?ground |full )?reflections?( (effects?|included|used|applied|calculated|considered|factor|y\/n))*$/, 'Include ground reflections'],
  ['correlated', /^(chains )?correlated( chains)?$|^(tx )?beam ?forming$/, 'TX beamforming'],
  ['unread', /^unread$/, 'Unread'],
  ['arrayGain', /^(array|beam ?forming|bf|mimo) gain db$/, 'Array gain (dB)'],
  ['arrayGain', /^addition\w* (gain )?for (\w+ )?antennas db$/, 'Addition for several antennas (dB)'],

  ['power', /^(max\w* )?tune ?up (power )?(upper )?limit (dbm|m?w)$/, 'Tune-up limit (dBm)'],
  ['unused', /band ?width|\bbw\b|spacing|channel separation|spectral|\bpsd\b|(dbm|w)\/\d*[km]?hz|wavelength/, 'Bandwidth (MHz)'],
  ['unused', /threshold|\bpth\b|margin|\bsar\b/, 'SAR threshold (mW)'],
  ['unused', /sensitivity|\brx\b|consumption|supply/, 'Supply power (W)'],
  ['unused', /^(?!distance).*height|diameter|(surface|aperture) area|efficiency|length of|max\w* (dist|range)|return loss|path loss(?! to (the )?(omt|feed|flange))/, 'Path loss (dB)'],
  ['unused', /\b[va]\/m\b/, 'Field (V/m)'],
  ['unused', /\b(notes?|remarks?|comments?|verdict)\b/, 'Remarks on the power'],
  ['unused', /(power|ei?rp|gain) limit|allow\w* (\w+ )?(gain|power(?! dens)|ei?rp)/, 'Allowable antenna gain (dBi)'],

  ['distance', /(?<!calculated )\b(predict\w*|evaluat\w*|assess\w*) (\w+ )?distance|distance (\w+ ){0,3}(interest|evaluat\w*)/, 'Distance to area of interest (m)'],
  ['mpeDistance', /\b(safe\w*|mpe|compl\w+|calc\w*|required|recommended|keep ?out|limit|min|minimum|hazard)\b.*\b(dist\w*|separation|radius|r)\b/, 'Safe distance (cm)'],
  ['mpeDistance', /\b(distance|r) (\w+ ){0,2}(limit|mpe|min|safe|required|compl\w+)\b/, 'Distance to limit (cm)'],
  ['mpeDistance', /boundary|\br(min|safe)\b/, 'Rmin (cm)'],
  ['ratio', /(%|percent\w*|fraction|share) (of )?(the )?(\w+ )?(limit|mpe|standard)/, 'Percent of the limit'],
  ['ratio', /\/ ?limit|^ratio\b|^limit %$/, 'S/Limit'],
  ['ratio', /(mpe|exposure|density) (ratio|quotient|%|percent)|^(fcc|ised|ic) ratio$/, 'Exposure quotient'],
  ['limit', /\blimits?\b|permissible|allow(ed|able)|reference level|requirement|grenzwert/, 'Requirement (mW/cm2)'],
  ['limit', /^safe (power )?density/, 'Safe power density'],
  ['density', /densit|dichte|^(s|pd)\b(?! ?\/? ?no?\b)/, 'Pd'],

  ['duty', /\bduty/, 'Duty factor'],
  ['duty', /time on (the )?air|on ?air time|(transmit\w*|tx) (time|percent\w*) (\w+ )*%|(%|percent).* time transmit/, 'Time on air (%)'],
  ['eirp', /\beirp\b|isotropic(ally)? radiated/, 'E.I.R.P. (W)'],
  ['eirp', /^p ?x? ?g (dbm|m?w)$/, 'PG (mW)'],
  ['erp', /\berp\b|effective radiated/, 'Effective radiated power'],
  ['chains', /\b(number|no|num|#|count|qty) (of )?(tx |transmit\w* )?(ant\w*|chains?|ports?|streams?|paths?|transmitters|tx)\b/, 'No. of ports'],
  ['chains', /^(tx |transmit |mimo |rf )?(chains|antennas|streams)\b/, 'TX chains'],
  ['chains', /^(mimo|n ?tx|n ?ant)$|\b(chain|antenna) count/, 'Antenna count'],
  ['gain', /^(?!.*\bpower\b).*(gain|gewinn)/, 'Peak gain'],
  ['gain', /\bpower gain\b|^g(t|tx|ant|i|n)?( (numeric\w*|linear|ratio|db))?$/, 'G (numeric)'],
  ['gain', /^(?!.*\b(power|dbm)\b).*\bant\w* (\w+ )?numeric\b|^(?!.*\b(m?w|dbm)\b).*\bgain\b.*\bpower ratio/, 'Antenna (numeric)'],
  ['loss', /^(?!.*\bpower\b).*(\bloss(es)?\b|attenuation)/, 'Feeder loss'],
  ['tolerance', /^(?!.*\b(with|incl\w*|plus|max\w*)\b.*\b(dbm|mw|w)\b)(?!.*\b(power|pwr)\b.*(\b(with|incl\w*|plus|dbm|mw|w)\b|\+)).*\btol(erance)?\b/, 'Power tolerance (dB)'],
  ['tolerance', /^(?!.*\bpower\b).*tune ?up.*\bdb$/, 'Tune-up (dB)'],
  ['frequency', /\bfreq|fréquence|frecuencia|^f[co]?$/, 'f'],
  ['unused', /radiated/, 'Radiated emission'],
  ['power', /\b(power|pwr|pout|ptx|pep|conducted|output)\b|tune ?up|^pt?$/, 'Pt'],
  ['power', /leistung|puissance|potencia/, 'Sendeleistung'],
  ['distance', /\bdist|separation|proximity|closest point|(nearest|closest) (person|approach)|abstand|entfernung|afstand/, 'Separation'],
  ['distance', /\bat [rd]( c?m)?$/, 'Exposure at R'],
];

const SPELLINGS = [
  'frequency',
  'distance',
  'separation',
  'tolerance',
  'requirement',
  'density',
  'conducted',
  'antenna',
];

/** A word that is one slip from a long word of the vocabulary is that word. */
export const respelt = (word: string): string =>
  (word.length > 5 &&
    SPELLINGS.find(
      (known) =>
        known[0] === word[0] &&
        Math.abs(known.length - word.length) < 2 &&
        !word.startsWith(known) &&
        (editDistance(word, known) === 1 || [...word].sort().join() === [...known].sort().join()),
    )) ||
  word;

/** What a power's label or cell says of its place in the signal's path. */
export const TIME_AVERAGED = /^(?!.*burst).*(\bav(g|e|erage|eraged)\b|\bmean\b|timeav|source based|duty)/;
export const AFTER_LOSS =
  /\b(at|into|to) (the )?(ant|feed|flange|omt)|after .*loss|antenna (input|power|feed)|\b(feed|flange) (input )?power|delivered/;

/** A regulation's table of limits has frequencies and levels, and nothing that a radio is made from. */
export const headsLimits = (headings: string): boolean =>
  /freq/i.test(headings) &&
  /field strength|averag\w+ time|limit/i.test(headings) &&
  !/gain|dB[miμµu]|\b(m?w|watts?|ei?rp)\b(?! ?\/)/i.test(headings);

/** Labels that are a duty if their figures are percentages. */
export const SHARE_OF_TIME =
  /\b(talk|transmit\w*|tx|on|air|operating|key ?down) time\b|\btime (spent )?transmit|^on air$/;

/** Labels that count the transmitters of a row. Channels do only if the power is for each. */
export const QUANTITY = /^(qty|quantity|count)$|^(number|no|#|qty|quantity) (of )?(radios|units|modules)$/;
export const CHANNEL_COUNT =
  /^(number|no|#|qty|quantity) (of )?(channels|carriers)$|^(channel|carrier) count$|^(carriers|channels)$/;

/** Two kinds of duty, which multiply. */
export const MODE_DUTY = /\bmode\b|modulat|emission|duty factor/;
export const TIME_ON_AIR = /transmit|\btx\b|\bair\b|\btime\b|operat|\bmin(ute)?s?\b/;
