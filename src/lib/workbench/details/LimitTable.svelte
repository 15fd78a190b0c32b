<script lang="ts">
  import type { Assessment } from '../../assessment/assess';
  import Scroller from '../../look/Scroller.svelte';

  let { assessment }: { assessment: Assessment } = $props();

  const { standard, environment } = $derived(assessment.scenario);
  const table = $derived(standard.tables[environment]);
  const hasFields = $derived(table.rows.some(({ electric }) => electric));
</script>

<Scroller label="Limit table">
  <table>
    <caption class="hint">{standard.citation}: {environment} ({table.people}). f is in MHz.</caption>
    <thead>
      <tr>
        <th scope="col">f, MHz</th>
        {#if hasFields}<th scope="col">E, V/m</th><th scope="col">{table.magnetic ?? 'H, A/m'}</th>{/if}
        <th scope="col">S, {standard.unit}</th>
        <th scope="col">Averaging, min</th>
      </tr>
    </thead>
    <tbody>
      {#each table.rows as row (row)}
        {@const used = assessment.radios.some((result) => result.row === row && !result.radio.muted)}
        <tr class:used>
          <th scope="row">
            {row.fromMHz}–{row.toMHz}{#if used}<small>in use</small>{/if}
          </th>
          {#if hasFields}<td>{row.electric ?? '–'}</td><td>{row.magnetic ?? '–'}</td>{/if}
          <td>{row.formula}</td>
          <td>{row.averaging?.formula ?? table.averagingMinutes}</td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if hasFields}<p class="hint">
      The verdict uses S. Where the rule gives only fields, it is that of a plane wave at the stricter one.
    </p>{/if}
</Scroller>

<style>
  caption {
    padding-bottom: 4px;
    text-align: left;
  }
  tbody th {
    font-weight: inherit;
    white-space: nowrap;
  }
  .used {
    background: var(--accentWash);
    font-weight: 600;
  }
  small {
    margin-left: 8px;
    color: var(--accent);
  }
  p {
    padding-top: 6px;
  }
  @media (max-width: 480px) {
    th,
    td {
      padding-inline: 4px;
      font-size: 13px;
    }
    small {
      display: block;
      margin: 0;
    }
  }
</style>
