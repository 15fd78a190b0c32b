import { GLOSSARY } from '../wording/glossary';
import { KEY_WORDS } from '../wording/keys';

const term = (term: string, meaning: string): { term: string; meaning: string } => ({ term, meaning });

/** The words of each part of the first screen. */
export const EXPLAINED = {
  'the verdict': [
    term('The limit', GLOSSARY.mpe.meaning),
    term('Percent of the limit', GLOSSARY.ratio.meaning),
    GLOSSARY.mpeDistance,
    term(
      'Why 20 cm',
      'Any closer, a radio counts as worn or held, and needs a test of what the body absorbs (SAR).',
    ),
    term('Standard', KEY_WORDS.standard.help),
    term('Other markets', KEY_WORDS.compare.help),
    term(
      'dBm, dBi',
      'Each 10 dB is ten times. dBm counts power from 1 mW, and dBi counts gain from an antenna that favours no direction.',
    ),
    GLOSSARY.uncontrolled,
    GLOSSARY.controlled,
    GLOSSARY.reflection,
  ],
  'the scene': [
    term(
      'Desk, Lid, Site',
      'The radio stands on a desk, is fixed to a laptop’s lid, or has antennas on a roof or in a yard.',
    ),
    term('The colours', 'The share of the limit at each place. Red is over it.'),
    GLOSSARY.mpeDistance,
  ],
  'the plot': [
    term('Curve, Sweep', 'The curve runs along distance. A sweep varies one input instead.'),
    term('Power density', `${GLOSSARY.density.meaning} 1 mW/cm² is 10 W/m².`),
    term(
      'Log, Linear',
      'On a log scale each step is ten times the last, so that small and large values both show.',
    ),
    term(
      'Limit f/1500',
      'The limit depends on the frequency f, in MHz. At 900 MHz the FCC’s is 900/1500, or 0.6 mW/cm².',
    ),
    GLOSSARY.nearField,
    term(
      'Dipole',
      'Adds the true electric and magnetic fields of a simple antenna, to show how far the formula errs close in.',
    ),
    term('Option', 'The scenario with something changed, drawn beside it.'),
    term(
      'Zoom',
      'Ctrl and the wheel, two fingers, or + and − on the plot. Shift and the wheel, or the arrows, pan.',
    ),
  ],
};
