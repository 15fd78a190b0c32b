<script lang="ts">
  import { shorten } from '../../scenario/text';
  import type { Column, Correction } from '../../tables/reader/labels/columns';
  import { ROLES, unitsOf, type Role } from '../../tables/reader/labels/roles';

  /** What each column of the text was taken for, to be corrected as a whole. */
  let {
    columns,
    oncorrect,
  }: { columns: Column[]; oncorrect: (index: number, correction: Correction) => void } = $props();
</script>

{#each columns as { index, label, role, units } (index)}
  {@const known = unitsOf(role).map(({ symbol }) => symbol)}
  <div>
    <span>{shorten(label, 60)}</span>
    <select
      aria-label="Meaning of {label}"
      value={role}
      onchange={(event) => oncorrect(index, { role: event.currentTarget.value as Role, unit: undefined })}
    >
      {#each Object.entries(ROLES) as [value, meaning] (value)}<option {value}>{meaning.label}</option>{/each}
    </select>
    {#if known.length}
      <select
        aria-label="Unit of {label}"
        value={units.length === 1 && known.includes(units[0]) ? units[0] : ''}
        onchange={(event) => oncorrect(index, { unit: event.currentTarget.value })}
      >
        <option value="">In cell</option>
        {#each known as symbol (symbol)}<option value={symbol}>
            {symbol === 'x' ? 'ratio' : symbol}
          </option>{/each}
      </select>
    {/if}
  </div>
{/each}

<style>
  div {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1.2fr) 84px;
    align-items: center;
    gap: 4px;
    font-size: 13px;
  }
  select {
    min-height: 28px;
    padding: 2px;
  }
</style>
