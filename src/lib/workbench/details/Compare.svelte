<script lang="ts">
  import type { Judgement } from '../../assessment/judgement';
  import Scroller from '../../look/Scroller.svelte';
  import type { LengthSystem } from '../../scenario/units';
  import { keepInBrief } from '../../wording/comparison';
  import { shareIn, STATE_WORDS } from '../../wording/markets';
  import { differences, optionName } from '../../wording/options';

  /** The scenario and its options, against their markets. */
  let { judgement, system }: { judgement: Judgement; system: LengthSystem } = $props();

  const { scenario } = $derived(judgement);
  const all = $derived([judgement, ...judgement.options]);
  const standards = $derived([
    ...new Set(all.flatMap(({ markets }) => markets.map(({ standard }) => standard))),
  ]);
</script>

<Scroller label="Options against markets">
  <table>
    <thead>
      <tr>
        {#each ['Option', 'What differs', ...standards.map(({ name }) => name), judgement.floor ? 'Keep out' : 'Distance to keep'] as heading (heading)}
          <th scope="col">{heading}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each all as row, index (index)}
        {@const option = scenario.options[index - 1]}
        <tr>
          <th scope="row">{option ? optionName(scenario, option, index - 1) : 'The scenario'}</th>
          <td>{(option && differences(scenario, option)) || '–'}</td>
          {#each standards as standard (standard)}
            {@const market = row.markets.find((one) => one.standard === standard)}
            {#if !market || row.state === 'pending'}
              <td class="hint">{market ? 'Searching…' : 'Not chosen'}</td>
            {:else if market.assessment}
              <td class={market.state}><b>{shareIn(market)}</b> {STATE_WORDS[market.state].toLowerCase()}</td>
            {:else}
              <td class="doubt">No result</td>
            {/if}
          {/each}
          <td>{row.state === 'pending' ? '' : keepInBrief(row, system)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</Scroller>
