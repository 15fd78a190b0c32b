import type { Fields, RadioFields } from './scenario';

interface Preset {
  label: string;
  /** Typical figures for a kind of device, not those of a real product. */
  example: boolean;
  fields: Fields;
}

/** The Metricom GS modem (GNW 21100), as its FCC assessment gives it. */
export const METRICOM_RADIO = {
  name: 'GS modem',
  frequency: '902-928 MHz',
  power: '1 W',
  gain: '1 dBi',
} satisfies RadioFields;

const metricom = (label: string, placement: string, distance: string): Preset => ({
  label,
  example: false,
  fields: { title: 'Metricom GS modem', placement, distance, radios: [METRICOM_RADIO] },
});

const example = (label: string, distance: string, radios: RadioFields[]): Preset => ({
  label,
  example: true,
  fields: { title: `${label} (example figures)`, distance, radios },
});

export const PRESETS = {
  'metricom-desk': metricom('Desk, 5 in', 'desk', '5 in'),
  'metricom-lid-12': metricom('Lid, 12 in', 'lid', '12 in'),
  'metricom-lid-15': metricom('Lid, 15 in', 'lid', '15 in'),
  'wifi-router': example('Wi-Fi router', '30 cm', [
    { name: 'Wi-Fi 2.4 GHz', frequency: '2412-2462 MHz', power: '23 dBm', gain: '3 dBi', chains: '2' },
    { name: 'Wi-Fi 5 GHz', frequency: '5150-5850 MHz', power: '22 dBm', gain: '5 dBi', chains: '4' },
    { name: 'Bluetooth', frequency: '2402-2480 MHz', power: '10 dBm', gain: '2 dBi' },
  ]),
  'lora-gateway': example('LoRa gateway', '30 cm', [
    { name: 'LoRa', frequency: '923-928 MHz', power: '27 dBm', gain: '5 dBi' },
    { name: 'LTE band 12', frequency: '699-716 MHz', power: '24 dBm', gain: '2 dBi', group: 'LTE' },
    { name: 'LTE band 2', frequency: '1850-1910 MHz', power: '24 dBm', gain: '3 dBi', group: 'LTE' },
  ]),
  'rfid-reader': example('RFID reader', '35 cm', [
    { name: 'UHF RFID', frequency: '902-928 MHz', power: '30 dBm', gain: '6 dBi' },
  ]),
} satisfies Record<string, Preset>;

/** What the explorer opens on. */
export const OPENING: Fields = { ...PRESETS['metricom-desk'].fields, distance: '12 in' };
