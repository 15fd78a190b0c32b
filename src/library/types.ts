/** Every value carries its unit, such as `"902-928 MHz"` or `"30 dBm"`. */
export interface Radio {
  name?: string;
  frequency: string;
  power: string;
  /** Required, unless the power is EIRP or ERP. */
  gain?: string;
  duty?: string;
  loss?: string;
  tolerance?: string;
  chains?: number;
  group?: string;
  muted?: boolean;
  position?: string;
}

/** The JSON value of a scenario file. */
export interface Scenario {
  version: 1;
  title?: string;
  distance?: string;
  standard?: string;
  environment?: 'uncontrolled' | 'controlled';
  reflection?: 'none' | 'ground' | 'full';
  placement?: 'desk' | 'lid';
  modem?: string;
  person?: string;
  radios: Radio[];
}

export interface PlotOptions {
  view?: 'curve' | 'limits';
  theme?: 'light' | 'dark';
  units?: 'metric' | 'imperial';
  scale?: 'log' | 'linear';
  density?: 'mW/cm2' | 'W/m2';
  /** In px, from 320 to 2400. */
  width?: number;
}
