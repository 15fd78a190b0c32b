export const MODEM = { frequency: '902-928 MHz', power: '1 W', gain: '1 dBi' };

export const HOSTILE = '</script><img src=x onerror=alert(1)> ]] | ]]> "&amp;\' <!--';

/** The second row's density has its gain converted with /20, and the power's heading has no unit. */
export const TABLE_WITH_SLIP = [
  'Antenna\tFrequency (MHz)\tLevel\tGain (dBi)\tS at 20 cm (mW/cm²)',
  'Whip\t2437\t20\t2\t0.0315',
  'Panel\t2412\t20\t6\t0.0397',
].join('\n');
