<script lang="ts">
  import type { Display } from '../../scenario/display';
  import type { Scenario } from '../../scenario/scenario';
  import { STANDARDS } from '../../standards';
  import type { Standard } from '../../standards/standard';
  import { showsScene } from '../description/results';

  /** Chooses what the report holds. */
  let { scenario = $bindable(), display = $bindable() }: { scenario: Scenario; display: Display } = $props();

  function compare(standard: Standard, wanted: boolean): void {
    const others = scenario.compare.filter((other) => other !== standard);
    scenario = { ...scenario, compare: wanted ? [...others, standard] : others };
  }

  function picture(wanted: boolean): void {
    display = { ...display, scene: wanted === showsScene(scenario, {}) ? undefined : `${wanted}` };
  }
</script>

<div class="note row" role="group" aria-label="Also in the report">
  <b>Also in the report</b>
  {#each STANDARDS.filter((standard) => standard !== scenario.standard) as standard (standard.id)}
    <label>
      <input
        type="checkbox"
        bind:checked={() => scenario.compare.includes(standard), (wanted) => compare(standard, wanted)}
      />
      {standard.name}
    </label>
  {/each}
  <label>
    <input type="checkbox" bind:checked={() => showsScene(scenario, display), picture} /> Picture of the place
  </label>
</div>

<style>
  div {
    gap: 6px 16px;
  }
  b {
    flex-basis: 100%;
  }
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }
</style>
