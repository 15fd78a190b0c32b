import { SCENARIO_KEYS } from '../../scenario/key-rows';
import { isOneOf } from '../../scenario/keys';
import { refuse } from '../../scenario/refusal';
import type { ScenarioKey, Settings } from '../../scenario/scenario';
import { quotedList } from '../../scenario/text';
import type { Column } from './labels/columns';
import { environmentNamed, reflectionNamed, standardNamed } from './labels/rules';
import type { Sheet } from './labels/sheet';
import { keyNamed } from './labels/site';

const READERS: Partial<Record<ScenarioKey, (cell: string, column: Column) => string | undefined>> = {
  standard: standardNamed,
  environment: environmentNamed,
  reflection: reflectionNamed,
};

function inColumns(columns: Column[]): Settings {
  const settings: Settings = {};
  for (const column of columns) {
    const key = column.role === 'key' ? keyNamed(column) : Object.hasOwn(READERS, column.role) && column.role;
    if (!key || !isOneOf(SCENARIO_KEYS, key)) continue;
    for (const cell of column.cells.filter(Boolean)) {
      const value = READERS[key]?.(cell, column) ?? cell;
      if ((settings[key] ??= value) !== value)
        refuse(key, `the rows differ (${quotedList([settings[key], value])}), and a scenario has only one.`);
    }
  }
  return settings;
}

const RULE_BOOK =
  /\b(fcc(?! id)|ised(?! (id|cert|no))|rss[- ]?102|safety code 6|icnirp[- (]*(1998|2020))\b/gi;

/**
 * What a table says of the whole scenario, laid over `given`. A title can add a market or name the public, but takes
 * no market away, and never names workers.
 */
export function settingsIn({ asides }: Sheet, columns: Column[], given: Settings): Settings {
  const stated = inColumns(columns);
  const lines = asides.slice(0, 200).map((line) => line.slice(0, 500));
  const named = lines
    .flatMap((line) => line.match(RULE_BOOK) ?? [])
    .flatMap((words) => standardNamed(words.replace(/[- (]+/g, ' ')) ?? []);
  const own = given.standard ?? 'fcc';
  const standard = stated.standard ?? (named.length && !named.includes(own) ? named[0] : given.standard);
  const markets = [given.standard, given.compare, stated.compare, ...(stated.standard ? [] : named)].flatMap(
    (ids) => ids?.match(/[^\s,]+/g) ?? [],
  );
  const others = [...new Set(markets)].filter((id) => id !== (standard ?? own));
  return {
    ...given,
    ...(lines.some((line) => environmentNamed(line) === 'uncontrolled') && { environment: 'uncontrolled' }),
    ...stated,
    standard,
    compare: others.join(', ') || undefined,
  };
}
