<script lang="ts">
  import type { Assessment } from '../../assessment/assess';
  import { compact, distanceToKeep, percent, power, separation } from '../../wording/format';
  import { shareInBrief, uncountedNote } from '../../wording/sentences';
  import type { LengthSystem } from '../../scenario/units';
  import Scroller from '../../look/Scroller.svelte';
  import { PER_MW_CM2 } from '../../physics/waves';

  let { assessment, system, most }: { assessment: Assessment; system: LengthSystem; most: number } = $props();

  const { unit } = $derived(assessment.scenario.standard);
  const headings = $derived([
    'Radio',
    'Judged at, MHz',
    'EIRP',
    'Distance',
    `Density, ${unit}`,
    `Limit, ${unit}`,
    'Share of limit',
    'MPE distance',
  ]);
</script>

<Scroller label="Results for each radio">
  <table>
    <thead>
      <tr>
        {#each headings as heading (heading)}<th scope="col">{heading}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each assessment.radios.slice(0, most) as result, index (index)}
        <tr class:hint={!result.counted}>
          <th scope="row">{result.name}{uncountedNote(result)}</th>
          <td>{compact(result.frequencyMHz, 7)}</td>
          <td>{power(result.eirpMw)}</td>
          <td>{separation(result.pointDistanceCm, system)}</td>
          <td>{compact(result.densityMwCm2 * PER_MW_CM2[unit])}</td>
          <td>{compact(result.limitMwCm2 * PER_MW_CM2[unit])}</td>
          <td>{percent(result.ratio)}</td>
          <td>{distanceToKeep(result.mpeDistanceCm, system)}</td>
        </tr>
      {/each}
      {#if assessment.radios.length > 1}
        <tr>
          <th scope="row" colspan="6">Together</th>
          <td>
            <b class={assessment.personState === 'within' ? '' : assessment.personState}>
              {shareInBrief(assessment)}
            </b>
          </td>
          <td><b>{distanceToKeep(assessment.mpeDistanceCm, system)}</b></td>
        </tr>
      {/if}
    </tbody>
  </table>
</Scroller>
{#if assessment.radios.length > 1}<p class="hint">The total is taken before the shares are rounded.</p>{/if}
{#if assessment.radios.length > most}
  <p class="hint">
    The other {assessment.radios.length - most} radios are counted too. The report and the CSV list all.
  </p>
{/if}

<style>
  th,
  td {
    padding-inline: 6px;
  }
  tbody th {
    min-width: 110px;
    overflow-wrap: anywhere;
  }
  td {
    white-space: nowrap;
  }
</style>
