import { KEY_WORDS, WHO_IS_CONTROLLED } from './keys';

const ofKey = (key: keyof typeof KEY_WORDS): { term: string; meaning: string } => ({
  term: KEY_WORDS[key].label,
  meaning: KEY_WORDS[key].help,
});

/** One line for each term, shown where it stands in the explorer, and in the course. */
export const GLOSSARY = {
  density: { term: 'Power density', meaning: 'How much radio power passes through each square centimetre.' },
  mpe: { term: 'MPE', meaning: 'Maximum permissible exposure: the most power density that the rules allow.' },
  mpeDistance: {
    term: 'MPE distance',
    meaning: 'The distance at which the power density has fallen to the limit.',
  },
  ratio: { term: 'Exposure ratio', meaning: 'Power density divided by its limit. Up to 100% complies.' },
  frequency: ofKey('frequency'),
  power: ofKey('power'),
  gain: ofKey('gain'),
  duty: { term: 'Duty cycle', meaning: 'The share of the time that it transmits.' },
  distance: ofKey('distance'),
  loss: ofKey('loss'),
  tolerance: ofKey('tolerance'),
  chains: ofKey('chains'),
  correlated: ofKey('correlated'),
  eirp: {
    term: 'EIRP',
    meaning: 'Power times gain: what an antenna that favours no direction would need, to be as strong.',
  },
  decibel: {
    term: 'Decibel',
    meaning: 'A ratio on a scale of tens: 3 dB is about twice, 10 dB ten times. dBm counts from 1 mW.',
  },
  averaging: {
    term: 'Averaging time',
    meaning: 'The window over which exposure is averaged before it is compared with the limit.',
  },
  uncontrolled: {
    term: 'Uncontrolled',
    meaning: 'The public, visitors included, and workers who are untrained or cannot control the exposure.',
  },
  controlled: { term: 'Controlled', meaning: WHO_IS_CONTROLLED },
  reflection: ofKey('reflection'),
  nearField: {
    term: 'Near field',
    meaning: 'Within about a sixth of a wavelength of the antenna, where the formula can err either way.',
  },
  exemption: {
    term: 'Exemption',
    meaning:
      'A power so low for its distance that the rules ask for no further evaluation. The limit still holds.',
  },
  sar: {
    term: 'SAR',
    meaning:
      'Specific absorption rate: the power that tissue absorbs per kilogram, found by measurement or simulation.',
  },
};
