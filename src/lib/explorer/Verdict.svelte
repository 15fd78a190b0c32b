<script lang="ts">
  import { exemptionHeadline, exemptionOf } from '../assessment/exemption';
  import { distanceToKeep, inBothSystems, percent, separation } from '../assessment/format';
  import { figuresOf, rulesInWords, verdictWords } from '../assessment/wording';
  import { densityUnitFor, systemFor } from '../plots/curve-data';
  import { systemOf } from '../scenario/units';
  import type { Session } from './session.svelte';

  let { session, detailed }: { session: Session; detailed: boolean } = $props();

  const ICONS = { within: 'M7 12.5l3.5 3.5 6.5-7.5', over: 'M12 6.5v7M12 17.4v.1', stale: 'M7.5 12h9' };

  const { assessment, stale } = $derived(session);
  const state = $derived(stale ? 'stale' : assessment.verdict);
  const words = $derived(stale ? 'No verdict' : verdictWords(assessment));
  const system = $derived(systemFor(session.display));
  const exemption = $derived(detailed ? exemptionOf(assessment) : null);
  const result = $derived(assessment.radios[session.shown]);

  let announced: string | undefined;
  /** Empty at first, so that only a turn of the verdict is spoken. */
  const announcement = $derived.by(() => {
    const first = announced === undefined;
    announced = words;
    return first ? '' : `Now: ${words.toLowerCase()}.`;
  });
</script>

<div class="verdict card {state}" class:detailed>
  <div class="main" role="status" aria-live="off">
    <svg viewBox="0 0 24 24" aria-hidden="true">
      <path
        d={state === 'over' ? 'M8 1h8l7 7v8l-7 7H8l-7-7V8z' : 'M1 12a11 11 0 1 0 22 0 11 11 0 1 0-22 0'}
      />
      <path d={ICONS[state]} />
    </svg>
    <p class="words"><strong>{words}{stale ? '' : `: ${percent(assessment.ratio)}`}</strong></p>
    {#if stale}
      <p class="more">
        The last result is out of date. Correct the {session.problems[0].field === 'muted'
          ? 'muting'
          : session.problems[0].field}.
      </p>
    {:else}
      <p class="more">
        at {inBothSystems(separation, assessment.distanceCm, systemOf(assessment.scenario.distance.unit))} · {rulesInWords(
          assessment.scenario,
        )}
      </p>
      <p class="keep">
        <span>MPE distance</span> <b>{inBothSystems(distanceToKeep, assessment.mpeDistanceCm, system)}</b>
      </p>
    {/if}
  </div>
  {#if detailed && !stale}
    <div class="figures">
      <dl>
        {#each figuresOf(assessment, result, densityUnitFor(session.display, assessment.scenario)) as [label, value], index (index)}
          <div>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        {/each}
      </dl>
      <p class="hint">
        {exemption ? `${exemptionHeadline(exemption)}.` : ''}
        {assessment.radios.length > 1 ? `Density, limit, power and gain are for ${result.name}.` : ''}
      </p>
    </div>
  {/if}
  <p class="unseen" aria-live="polite">{announcement}</p>
</div>

<style>
  .verdict {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    overflow: hidden;
    color: var(--ink);
    contain: content;
  }
  .main {
    display: grid;
    grid-template-columns: 40px minmax(0, 1fr);
    align-content: center;
    gap: 0 12px;
    min-height: 96px;
    padding: 8px var(--pad);
    background: var(--sunken);
  }
  .within .main {
    background: var(--withinWash);
  }
  .over .main {
    background: var(--overWash);
  }
  .within :is(svg, strong) {
    color: var(--within);
  }
  .over :is(svg, strong) {
    color: var(--over);
  }
  svg {
    grid-row: span 3;
    align-self: center;
    fill: currentcolor;
  }
  svg path + path {
    fill: none;
    stroke: var(--surface);
    stroke-width: 2.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  strong {
    font-size: 25px;
    line-height: 1.25;
    letter-spacing: -0.015em;
  }
  .more,
  .keep {
    grid-column: 2;
    font-size: 14px;
  }
  .more {
    color: var(--muted);
  }
  .figures {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: center;
    gap: 4px;
    padding: 8px var(--pad);
  }
  .figures p {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  dl {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 4px 12px;
  }
  dt {
    color: var(--muted);
    font-size: 12.5px;
  }
  dd {
    font-weight: 600;
  }
  @container (min-width: 900px) {
    .detailed:not(.stale) {
      grid-template-columns: 420px minmax(0, 1fr);
    }
  }
  @container (min-width: 1300px) {
    dl {
      grid-template-columns: repeat(6, minmax(0, 1fr));
    }
    dd {
      font-size: 17px;
    }
  }
  @container (max-width: 480px) {
    .main {
      grid-template-columns: 28px minmax(0, 1fr);
      gap: 0 10px;
      padding-inline: 12px;
    }
    strong {
      font-size: 20px;
    }
    .more,
    .keep {
      font-size: 13px;
    }
    .more {
      min-height: 2lh;
    }
    dl {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }
  @media (forced-colors: active) {
    svg {
      forced-color-adjust: none;
    }
  }
</style>
