<script lang="ts">
  import type { RadioFields, RadioKey } from '../../scenario/scenario';
  import { withUnit } from '../../scenario/units';
  import { KEY_WORDS } from '../../wording/keys';
  import { isBare } from '../inputs/typing';
  import type { Edit } from './cells';

  /** Asks once for the unit of a column's bare numbers. */
  let {
    radios,
    keys,
    onanswer,
  }: { radios: RadioFields[]; keys: RadioKey[]; onanswer: (edits: Edit[]) => void } = $props();

  const LENGTHS = ['m', 'ft', 'in'];
  const OFFERED: Partial<Record<RadioKey, string[]>> = {
    frequency: ['MHz', 'GHz'],
    power: ['dBm', 'mW', 'W'],
    gain: ['dBi', 'dBd', 'x'],
    height: LENGTHS,
    size: LENGTHS,
  };

  /** A gain in plain dB is as open as one with no unit. */
  const bareIn = (key: RadioKey, column: number): Edit[] =>
    radios.flatMap((radio, row) => {
      const text = radio[key]?.replace(key === 'gain' ? / ?dB$/i : '', '') ?? '';
      return isBare(text) ? { row, column, text } : [];
    });
</script>

{#each keys as key, column (key)}
  {@const bare = OFFERED[key] ? bareIn(key, column) : []}
  {#if bare.length}
    {@const question = `Which unit is the ${KEY_WORDS[key].label.toLowerCase()} in?`}
    <div class="row" role="group" aria-label={question}>
      <b>{question}</b>
      {#each OFFERED[key] ?? [] as unit (unit)}
        <button onclick={() => onanswer(bare.map((cell) => ({ ...cell, text: withUnit(cell.text, unit) })))}>
          {unit === 'x' ? 'A plain ratio' : unit}
        </button>
      {/each}
    </div>
  {/if}
{/each}

<style>
  .row {
    gap: 4px;
    padding: 3px 8px;
    border-radius: 8px;
    background: var(--accentWash);
    font-size: 13px;
  }
  button {
    min-height: 28px;
    font-size: 13px;
  }
</style>
