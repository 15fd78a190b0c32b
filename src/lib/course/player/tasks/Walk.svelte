<script lang="ts">
  import { judge } from '../../../assessment/judgement';
  import { personOn, signAt } from '../site-facts';
  import StateIcon from '../../../look/StateIcon.svelte';
  import { getTheme } from '../../../look/theme';
  import type { Point } from '../../../physics/geometry';
  import { readFields } from '../../../scenario/fields';
  import type { Scenario } from '../../../scenario/scenario';
  import Scene from '../../../scene/Scene.svelte';
  import type { Guide } from '../../../scene/scene-props';
  import { personInWords } from '../../../wording/sentences';
  import { verdictOf } from '../../../wording/verdict';
  import { EXAMPLE_SIGNS } from '../art/figure';
  import { paintMarks, paintWay } from '../art/overlay';
  import Sign from '../art/Sign.svelte';
  import { isTooClose } from '../clear';
  import type { WalkTask } from '../lesson';
  import { strays } from './route';

  let { task }: { task: WalkTask } = $props();
  const theme = getTheme();

  let on = $state.raw<string[]>([]);
  let places = $state.raw<Partial<Scenario>>({});
  let trail = $state.raw<Point[]>([]);
  let strayed = $state(false);
  let highest = $state(0);
  let dragging = $state(false);

  const setting = $derived(task.setting(on));
  const base = $derived(readFields(setting.scene));
  const judgement = $derived(judge({ ...base, ...places }));
  const assessment = $derived(judgement.person);
  const { headline, person } = $derived(verdictOf(judgement));
  const category = $derived(task.signs ? signAt(assessment) : undefined);
  const guide: Guide = $derived({
    ...setting,
    overlay(context, view) {
      paintWay(context, view, trail, strayed ? theme.palette.lit : theme.palette.accent);
      return paintMarks(context, view, assessment, setting.marks ?? [], theme.palette);
    },
  });
  const remark = $derived.by(() => {
    if (strayed) return 'Your way crossed a place that is over the limit. Start again.';
    if (assessment.personState === 'doubt')
      return 'Here the estimate cannot be trusted, so treat it as over the limit.';
    if (assessment.personState === 'within' && isTooClose(assessment))
      return 'But keep at least two steps from any antenna.';
    return judgement.state === 'within' ? '' : 'Deeper colours mean more, and red stripes mark what is over.';
  });

  export const shortfall = (): string => task.shortfall({ assessment, on, strayed, highest });

  function moved({ radios, ...settings }: Scenario): void {
    const [from, { person }] = [personOn(assessment), settings];
    if (task.route && from && person) {
      strayed ||= strays(assessment.scenario, [from, person]);
      trail = [...(trail.length ? trail : [from]), person];
    }
    // On a roof the switches set the radios, and only the person moves.
    places = { ...settings, standard: base.standard, ...(!from && { radios }) };
    highest = Math.max(highest, assessment.ratio);
  }

  function restart(): void {
    [on, places, trail, strayed, highest] = [[], {}, [], false, 0];
  }
</script>

<div class="walk">
  <div class="verdict card {judgement.state}">
    <StateIcon state={judgement.state} />
    <div role="status" aria-live={dragging ? 'off' : 'polite'} data-state={judgement.state}>
      <p class:place={person}><b>{headline}</b></p>
      <p>
        {#if person}
          <b class="person {person.state}">
            <StateIcon state={person.state} />{personInWords(assessment)} at the person
          </b>
        {/if}
        <span>{task.readout?.(assessment) ?? ''}</span>
      </p>
      <p class="remark" class:over={strayed}>{remark}</p>
    </div>
  </div>
  <div class="scene card">
    <div>
      <Scene
        {judgement}
        {guide}
        system="metric"
        selected={0}
        gesture={dragging ? 'drag' : undefined}
        onmove={moved}
        ondrag={(now) => (dragging = now)}
      />
    </div>
    {#if category}<figure><Sign sign={category} /></figure>{/if}
  </div>
  <div class="row">
    {#each task.switches ?? [] as label, index (label)}
      <button
        aria-pressed={on.includes(label)}
        disabled={index > on.length || trail.length > 0}
        onclick={() => (on = on.includes(label) ? on.slice(0, index) : [...on, label])}
      >
        {label}
      </button>
    {/each}
    {#if task.signs}<p class="hint">{EXAMPLE_SIGNS}</p>{/if}
    <button class="again" onclick={restart}>Start again</button>
  </div>
</div>

<style>
  .walk {
    display: grid;
    flex: 1;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    gap: 6px;
    min-height: 0;
  }
  .verdict {
    display: grid;
    grid-template-columns: 28px minmax(0, 1fr);
    align-items: center;
    gap: 10px;
    padding: 4px 10px;
    line-height: 1.3;
  }
  b {
    font-size: 18px;
  }
  .place b,
  .person {
    font-size: 15px;
  }
  .person :global(svg) {
    display: inline;
    width: 1.05em;
    margin-right: 0.3em;
    vertical-align: -0.17em;
  }
  .person.within,
  span,
  .remark:not(.over) {
    color: var(--ink);
  }
  span,
  .remark {
    font-size: 14px;
  }
  .scene {
    position: relative;
    overflow: hidden;
    min-height: var(--scene-height);
  }
  .scene > div {
    position: absolute;
    inset: 0;
  }
  figure {
    position: absolute;
    top: 6px;
    left: 6px;
    width: clamp(76px, 17%, 110px);
    pointer-events: none;
  }
  .hint {
    flex: 1 1 200px;
    line-height: 1.2;
  }
  .again {
    margin-left: auto;
  }
  button:not(.again) {
    border-color: var(--accent);
  }
  /* Words that come and go must not move the picture under a finger. */
  @media (max-width: 560px) {
    .verdict {
      min-height: 104px;
    }
  }
</style>
