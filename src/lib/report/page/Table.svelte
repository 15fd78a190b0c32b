<script lang="ts">
  import Scroller from '../../look/Scroller.svelte';
  import { isKeptWhole, partsOf, type Table } from '../description/blocks';

  let { table }: { table: Table } = $props();
</script>

<Scroller label={table.name}>
  <table class:wordy={table.wordy} class:even={table.even} class:whole={isKeptWhole(table)}>
    <thead>
      <tr>
        {#each table.head as heading, index (index)}<th scope="col">{heading}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each table.rows as { cells, total }, index (index)}
        <tr class:total>
          {#each cells.map(partsOf) as { text, tone, note }, column (column)}
            {#snippet content()}
              {#if tone}<b class={tone}>{text}</b>{:else}{text}{/if}
              {#if note}<small>{note}</small>{/if}
            {/snippet}
            {#if column}<td>{@render content()}</td>{:else}<th scope="row">{@render content()}</th>{/if}
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</Scroller>

<style>
  table,
  thead th {
    font-size: 0.93em;
  }
  th,
  td {
    padding: 0.3em 0.5em;
  }
  thead th {
    background: var(--sunken);
    color: var(--ink);
    font-weight: 600;
  }
  tbody th {
    min-width: 7em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  small {
    display: block;
    color: var(--muted);
    font-size: 0.88em;
    font-weight: 400;
  }
  .even {
    table-layout: fixed;
  }
  .total {
    font-weight: 600;
  }
  tr,
  .whole {
    break-inside: avoid;
  }
  @media screen {
    table:not(.wordy, .even) td {
      white-space: nowrap;
    }
    .even {
      min-width: 620px;
    }
  }
  @media screen and (max-width: 480px) {
    table {
      font-size: 0.8em;
    }
    th,
    td {
      padding-inline: 0.3em;
    }
    tbody th {
      min-width: 5.5em;
    }
  }
</style>
