<script lang="ts">
  import { readFields } from '../scenario/fields';
  import { PRESETS } from '../scenario/presets';
  import type { Scenario } from '../scenario/scenario';

  let { onpick }: { onpick: (scenario: Scenario) => void } = $props();

  const presets = Object.values(PRESETS);
  const examples = presets.filter(({ example }) => example);

  function pickExample(select: HTMLSelectElement): void {
    if (select.value) onpick(readFields(examples[Number(select.value)].fields));
    select.value = '';
  }
</script>

<div class="row" role="group" aria-label="Presets">
  <span class="hint">Metricom:</span>
  {#each presets.filter(({ example }) => !example) as { label, fields } (label)}
    <button onclick={() => onpick(readFields(fields))}>{label}</button>
  {/each}
  <select aria-label="Example devices" onchange={(event) => pickExample(event.currentTarget)}>
    <option value="">Examples…</option>
    {#each examples as { label }, index (label)}<option value={String(index)}>
        {label} (example)
      </option>{/each}
  </select>
</div>

<style>
  .row {
    gap: 6px;
  }
  button {
    padding-inline: 9px;
  }
  select {
    width: 122px;
    min-height: 32px;
    border-color: var(--line);
    font-size: 14px;
  }
  @media (max-width: 480px) {
    .row {
      gap: 4px;
    }
    span {
      display: none;
    }
    select {
      width: 100px;
      padding-inline: 2px;
      font-size: 13px;
    }
  }
</style>
