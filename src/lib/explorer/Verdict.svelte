<script lang="ts">
  import { distanceToKeep, inBothSystems, percent, separation } from '../assessment/format';
  import { rulesInWords, verdictWords } from '../assessment/wording';
  import { systemFor } from '../plots/curve-data';
  import { systemOf } from '../scenario/units';
  import type { Session } from './session.svelte';

  let { session }: { session: Session } = $props();

  const ICONS = { within: 'M7 12.5l3.5 3.5 6.5-7.5', over: 'M12 6.5v7M12 17.4v.1', stale: 'M7.5 12h9' };

  const { assessment, stale } = $derived(session);
  const state = $derived(stale ? 'stale' : assessment.verdict);
  const words = $derived(stale ? 'No verdict' : verdictWords(assessment));
  const system = $derived(systemFor(session.display));

  let announced: string | undefined;
  /** Empty at first, so that only a turn of the verdict is spoken. */
  const announcement = $derived.by(() => {
    const first = announced === undefined;
    announced = words;
    return first ? '' : `Now: ${words.toLowerCase()}.`;
  });
</script>

<div class="verdict card {state}">
  <div class="main" role="status" aria-live="off">
    <svg viewBox="0 0 24 24" aria-hidden="true">
      <path
        d={state === 'over' ? 'M8 1h8l7 7v8l-7 7H8l-7-7V8z' : 'M1 12a11 11 0 1 0 22 0 11 11 0 1 0-22 0'}
      />
      <path d={ICONS[state]} />
    </svg>
    <div class="lines">
      <div>
        <p class="words readout" class:long={!stale && (assessment.ratio >= 100 || assessment.ratio < 1e-5)}>
          {words}{stale ? '' : `: ${percent(assessment.ratio)}`}
        </p>
        <p class="more readout">
          {stale
            ? 'The last result is out of date.'
            : `at ${inBothSystems(separation, assessment.distanceCm, systemOf(assessment.scenario.distance.unit))}`}
        </p>
      </div>
      <div>
        {#if stale}
          <p class="keep">
            Correct the {session.problems[0].field === 'muted' ? 'muting' : session.problems[0].field}.
          </p>
        {:else}
          <p class="keep readout">
            MPE distance <b>{inBothSystems(distanceToKeep, assessment.mpeDistanceCm, system)}</b>
          </p>
        {/if}
        <p class="more">{stale ? 'Nothing that you typed is lost.' : rulesInWords(assessment.scenario)}</p>
      </div>
    </div>
  </div>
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

    padding: 9px var(--pad);
    background: var(--sunken);
  }
  .within .main {
    background: var(--withinWash);
  }
  .over .main {
    background: var(--overWash);
  }
  .within :is(svg, .words) {
    color: var(--within);
  }
  .over :is(svg, .words) {
    color: var(--over);
  }
  svg {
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
  .words {
    font-weight: 700;
    font-size: 25px;
    line-height: 1.25;
    letter-spacing: -0.015em;
  }
  .more,
  .keep {
    line-height: 1.3;
    font-size: 14px;
  }
  .more {
    color: var(--muted);
  }
  .lines {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
  }
  .lines > div {
    flex: 1 1 290px;
  }
  .words.long {
    font-size: 18px;
  }
  @container (max-width: 480px) {
    .main {
      grid-template-columns: 28px minmax(0, 1fr);
      gap: 0 10px;
      padding-inline: 12px;
    }
    .words {
      font-size: 20px;
    }
    .more,
    .keep {
      font-size: 13px;
    }
  }
  @media (forced-colors: active) {
    svg {
      forced-color-adjust: none;
    }
  }
</style>
