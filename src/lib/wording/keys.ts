import type { Key } from '../scenario/key-rows';
import { STANDARDS } from '../standards';

interface KeyWords {
  label: string;
  /** Beside its input, over its column, and in the command's help. */
  help: string;
  /** A value that can be read. The tests take each key round a link and a file with it. */
  example: string;
  /** What each choice is called, if not by itself. */
  names?: Record<string, string>;
  /** The unit that a bare number takes in an empty input, where one is safe to take. */
  unit?: string;
}

export const WHO_IS_CONTROLLED =
  'People exposed through their work who know of it, are trained, and can control it. Not visitors.';

const YES_OR_NO = { false: 'No', true: 'Yes' };

const forReport = (label: string, help: string): KeyWords => ({ label, help, example: help });

// prettier-ignore
export const KEY_WORDS: Record<Key, KeyWords> = {
  name: { label: 'Name', help: 'What to call the radio.', example: 'Wi-Fi 2.4 GHz' },
  frequency: { label: 'Frequency', help: 'Sets the limit. A band is judged at its worst.', example: '902-928 MHz', unit: 'MHz' },
  power: { label: 'Power', help: 'What the transmitter puts out: 1 W, or 30 dBm.', example: '20 dBm' },
  gain: { label: 'Antenna gain', help: 'How strongly it focuses the power. 3 dBi is twice.', example: '2 dBi', unit: 'dBi' },
  duty: { label: 'Duty cycle', help: 'Its time on the air: 50%, or 2 min on, 3 min off.', example: '2 min on, 3 min off', unit: '%' },
  loss: { label: 'Cable loss', help: 'Power lost on the way to the antenna.', example: '1.5 dB', unit: 'dB' },
  tolerance: { label: 'Tune-up tolerance', help: 'How far a unit may exceed its stated power.', example: '1 dB', unit: 'dB' },
  chains: { label: 'Chains', help: 'Transmitters that work together, each at this power.', example: '2' },
  correlated: { label: 'Correlated', help: 'Chains that beamform, or all carry one signal, focus their power as a larger antenna would.', example: 'false', names: { '': 'Not stated', ...YES_OR_NO } },
  group: { label: 'Group', help: 'Radios in one group never transmit together.', example: 'LTE bands' },
  muted: { label: 'Muted', help: 'Leaves the radio out of the result.', example: 'true', names: YES_OR_NO },
  position: { label: 'Position', help: 'To the right of the middle, and down the picture, each with its unit.', example: '2 m, -1.5 m' },
  antenna: { label: 'Antenna', help: 'Its kind, which chooses the model.', example: 'panel' },
  height: { label: 'Height', help: 'Of its centre above level 0; for a point, of its part nearest to people.', example: '2.5 m' },
  size: { label: 'Size', help: 'The length that radiates this band, or a dish’s diameter.', example: '1.3 m' },
  'h-beamwidth': { label: 'Horizontal beamwidth', help: 'At half power, from the data sheet.', example: '65 deg', unit: 'deg' },
  'v-beamwidth': { label: 'Vertical beamwidth', help: 'At half power, from the data sheet.', example: '7 deg', unit: 'deg' },
  azimuth: { label: 'Azimuth', help: 'Clockwise from north, the top of the plan: 120 deg, or SW.', example: '120 deg', unit: 'deg' },
  tilt: { label: 'Tilt', help: 'Mechanical, downward. Toward the sky it is negative.', example: '2 deg', unit: 'deg' },
  'beam-tilt': { label: 'Beam tilt', help: 'Electrical, downward.', example: '4 deg', unit: 'deg' },
  pattern: { label: 'Pattern', help: 'A maker’s MSI (Planet) file, in place of the beamwidths.', example: 'panel.msi' },

  'pattern-name': { label: 'Pattern file', help: 'The name of the file that the pattern came from.', example: 'AB-65 T4.msi' },

  ends: { label: 'Ends', help: 'Their heights: one for both, or two. Left empty, the wire is level.', example: '2.5 m' },
  operator: { label: 'Operator', help: 'The company that runs it.', example: 'Northwave' },
  housing: { label: 'Housing', help: 'Radios that share one move and turn as one antenna.', example: 'A1' },

  title: { label: 'Title', help: 'What to call the scenario.', example: 'North roof' },
  distance: { label: 'Distance', help: 'From the antenna to the nearest part of the body.', example: '30 cm' },
  standard: { label: 'Standard', help: 'Whose limits apply. The FCC’s are those of the US.', example: 'ised', names: Object.fromEntries(STANDARDS.map(({ id, name }) => [id, name])) },
  compare: { label: 'Other markets', help: 'The verdict must hold in each one.', example: 'ised, eu' },
  environment: { label: 'Environment', help: 'Who is exposed: the public, or trained staff.', example: 'controlled', names: { uncontrolled: 'Uncontrolled: public', controlled: 'Controlled: trained staff' } },
  reflection: { label: 'Reflection', help: 'Waves off the ground or metal add to the direct one.', example: 'full', names: { none: 'None', ground: 'Ground (×2.56)', full: 'Full, off metal (×4)' } },
  placement: { label: 'Placement', help: 'On the desk, on a laptop’s lid, or on a roof or in a yard.', example: 'lid', names: { desk: 'Desk', lid: 'Lid', site: 'Site' } },
  modem: { label: 'Modem', help: 'Its place, from the middle of the desk.', example: '22 cm, 3 cm' },
  person: { label: 'Person', help: 'Their place, from which they are moved to the distance.', example: '19 cm, 42 cm' },
  body: { label: 'Body', help: 'On a site: whether a person is judged by their worst point.', example: 'average', names: { peak: 'Its worst point', average: 'Average over its height' } },
  area: { label: 'Floor area', help: 'Where people can go. Left empty, it has no edge.', example: '30 m, 20 m' },
  unread: { label: 'Unread', help: 'The figures of a table that were not used. Empty sets them aside.', example: 'Boost: 6 dB' },
  applicant: forReport('Applicant', 'Company and address'),
  model: forReport('Model', 'Name or number'),
  identifiers: forReport('Identifiers', 'FCC ID, IC number, report number'),
  author: forReport('Author', 'Name and position'),
  date: forReport('Date', 'Date of issue'),
  remarks: forReport('Remarks', 'Sources of the figures, conditions of use'),
  'site-contact': forReport('Contact', 'Whom to ask, and who can cut the power'),
};
