const en = {
  kind: 'Radio-frequency safety plan',
  about:
    'The antennas here send out radio waves, which you cannot see and may not feel. Close to them, these can heat the body.',
  states: {
    over: 'Keep out of the striped areas, and any dotted ones. Not all have a barrier.',
    doubt: 'Keep out of the dotted areas. They are not known to be within the limit.',
    fenced:
      'Stay outside the barriers on this map, even where none is built. Outside them you are within the limit.',
    closed: 'Keep off this site. Its barriers leave no place to stand.',
    within: 'Every floor on this map is within the limit.',
    unknown:
      'Keep off this site. The calculation is incomplete, so no place is known to be within the limit.',
  },
  key: {
    over: 'Over the limit: keep out',
    doubt: 'Not known: keep out',
    barrier: 'Barrier',
    sign: 'Sign',
    antenna: 'Antenna',
  },
  map: 'Map of the site from above, with north at the top',
  drawing: 'The map is not finished. Wait before you print.',
  spots: 'Places',
  at: {
    fenced: 'Behind a barrier. Do not go there until the contact says that the power is off and locked.',
    over: 'Over the limit. Do not go there until the contact says that the power is off and locked.',
    doubt: 'Not known to be within the limit. Keep out, and ask the contact.',
    within: 'Within the limit, if you climb no higher.',
  },
  operators: 'Operators: {names}.',
  unnamed: 'unnamed',
  antennas: 'How far each antenna’s zone reaches from its foot',
  none: 'no zone',
  inside: 'in another’s zone',
  others: '{count} more',
  otherSpots: 'Ask the contact before you go to any of these.',
  always:
    'Treat every antenna as switched on, and never touch one. Within {keep} of one, ask the contact before you climb, or go anywhere that is not drawn.',
  signs: 'Signs',
  onBarrier: 'On each side that people can reach',
  unfenced: 'Round each area with no barrier, and fence it',
  category: '{sign}, category {number}',
  meanings: ['', '', '', ''],
  anySign: 'a warning sign, as local rules ask',
  noSigns: 'None is required.',
  holds: 'A sign names the source, how to behave and a contact, with the RF symbol.',
  contact: 'To have the power cut, call',
  date: 'Date',
  basis: 'An estimate for the public under {standards}, with every antenna on. It is not a measurement.',
  eased: {
    none: 'It leaves out waves that bounce off the floor.',
    average: 'It averages over the whole body.',
  },
  live: 'The live map',
  spot: 'Spot',
  units: { in: 'in', ft: 'ft' } as Record<string, string>,
};

export type PlanWords = typeof en;

/** Translated by a language model. */
const es: PlanWords = {
  kind: 'Plan de seguridad de radiofrecuencia',
  about:
    'Estas antenas emiten ondas de radio, que no se ven y quizá no se sientan. De cerca pueden calentar el cuerpo.',
  states: {
    over: 'No entre en las zonas con rayas ni con puntos. No todas tienen barrera.',
    doubt: 'No entre en las zonas con puntos. No se sabe si están dentro del límite.',
    fenced:
      'Quédese fuera de las barreras de este mapa, aunque no estén instaladas. Fuera de ellas está dentro del límite.',
    closed: 'No entre en este lugar. Las barreras no dejan ningún punto donde estar.',
    within: 'Todas las superficies de este mapa están dentro del límite.',
    unknown:
      'No entre en este lugar. El cálculo está incompleto, y no se sabe si algún punto está dentro del límite.',
  },
  key: {
    over: 'Supera el límite: no entre',
    doubt: 'No se sabe: no entre',
    barrier: 'Barrera',
    sign: 'Letrero',
    antenna: 'Antena',
  },
  map: 'Mapa del lugar visto desde arriba, con el norte arriba',
  drawing: 'El mapa no está terminado. Espere antes de imprimir.',
  spots: 'Lugares',
  at: {
    fenced:
      'Detrás de una barrera. No vaya hasta que el contacto confirme que las antenas están apagadas y con candado.',
    over: 'Supera el límite. No vaya hasta que el contacto confirme que las antenas están apagadas y con candado.',
    doubt: 'No se sabe si está dentro del límite. No vaya, y pregunte al contacto.',
    within: 'Dentro del límite, si no sube más alto.',
  },
  operators: 'Operadores: {names}.',
  unnamed: 'sin nombre',
  antennas: 'Alcance de la zona de cada antena, desde su base',
  none: 'sin zona',
  inside: 'en la zona de otra',
  others: '{count} más',
  otherSpots: 'Pregunte al contacto antes de ir a cualquiera de ellos.',
  always:
    'Trate toda antena como encendida, y nunca toque una. A menos de {keep} de una, pregunte al contacto antes de subir a algo o de ir a un lugar no dibujado.',
  signs: 'Letreros',
  onBarrier: 'En cada lado al que se pueda llegar',
  unfenced: 'Alrededor de cada zona sin barrera, que debe cercarse',
  category: '{sign}, categoría {number}',
  meanings: ['INFORMACIÓN', 'AVISO', 'PRECAUCIÓN', 'ADVERTENCIA'],
  anySign: 'un letrero de advertencia, según las normas locales',
  noSigns: 'No se requiere ninguno.',
  holds: 'Un letrero indica la fuente, qué hacer y un contacto, con el símbolo de RF.',
  contact: 'Para que apaguen las antenas, llame a',
  date: 'Fecha',
  basis:
    'Cálculo para el público según {standards}, con todas las antenas encendidas. No es una medición. Traducido por inteligencia artificial.',
  eased: { none: 'No cuenta las ondas que rebotan en el suelo.', average: 'Promedia sobre todo el cuerpo.' },
  live: 'El mapa interactivo',
  spot: 'Lugar',
  units: { in: 'pulg.', ft: 'pies' },
};

export const PLAN_WORDS = { en, es };

export type PlanLanguage = keyof typeof PLAN_WORDS;
