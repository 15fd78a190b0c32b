<script lang="ts">
  import { untrack } from 'svelte';
  import type { SiteAssessment } from '../../assessment/assess';
  import type { Judgement } from '../../assessment/judgement';
  import { held, paced, steady, unlessAlike } from '../../look/steady.svelte';
  import { getTheme } from '../../look/theme';
  import { toWorstPlace } from '../../places/site/stand';
  import { separation } from '../../wording/format';
  import { antennaInWords } from '../../wording/site';
  import { verdictInText } from '../../wording/verdict';
  import type { SceneProps } from '../scene-props';
  import { planGrips, sideGrips } from './handles';
  import { panesIn } from './panes';
  import { paintPlanMap, planExtent, planView } from './plan';
  import { paintPlanThings } from './plan-things';
  import { paintSideMap, paintSideThings, sideView } from './side';
  import SitePane from './SitePane.svelte';

  let {
    assessment,
    judgement,
    system,
    guide,
    fixed,
    gesture,
    selected: picked,
    size,
    onmove,
    ondrag,
    onpick,
    tools,
  }: SceneProps & { assessment: SiteAssessment; judgement: Judgement } = $props();
  const theme = getTheme();

  const measured = $state({ width: 0, height: 0 });
  let touched = $state(false);
  let sideChosen = $derived(guide?.only === 'side');
  let inSide = $state(false);

  const busy = $derived(Boolean(gesture));
  const live = $derived(Boolean(onmove));
  const selected = $derived(picked ?? assessment.radios.indexOf(assessment.leader));
  const panes = $derived(panesIn(size ?? measured, !live || Boolean(guide), Boolean(guide?.only)));
  const common = $derived({ palette: theme.palette, system, selected, live, guide, fixed });

  /** The view is fitted to the floor only between gestures, and once it has been searched. */
  const settled = held(
    () => ({ assessment, judgement }),
    () => busy || !judgement.floor,
  );
  const recent = paced(
    () => assessment,
    () => busy,
  );
  const plan = steady(() =>
    planView(
      planExtent(settled.current.assessment, settled.current.judgement.floor),
      panes.plan.width || 1,
      panes.plan.height || 1,
    ),
  );
  const sideSource = held(
    () => recent.current,
    () => inSide,
  );
  const side = steady(() =>
    sideView(sideSource.current, selected, panes.side.width || 1, panes.side.height || 1, guide?.liftCm),
  );

  /** A heat map is rough only if it changed during the gesture. */
  const heat = (
    alike: (a: SiteAssessment['site'], b: SiteAssessment['site']) => boolean,
  ): { readonly current: { assessment: SiteAssessment; rough: boolean } } =>
    unlessAlike(
      () => ({ assessment: recent.current, rough: busy }),
      (last, next) =>
        last.assessment.site.key === next.assessment.site.key &&
        last.assessment.scenario.environment === next.assessment.scenario.environment &&
        last.assessment.radios.length === next.assessment.radios.length &&
        alike(last.assessment.site, next.assessment.site) &&
        (next.rough || !last.rough),
    );
  const planHeat = heat(() => true);
  const sideHeat = heat((a, b) => a === b);
  const labels = $derived.by(() => {
    if (guide)
      return (['plan', 'side'] as const).map(
        (pane) => guide.blind ?? `${guide.words.shows[pane]} ${guide.verdict}`,
      );
    const { site, radios } = busy ? untrack(() => assessment) : assessment;
    return [
      `Site from above. ${verdictInText(busy ? settled.current.judgement : judgement, system)}`,
      `Site from the side, through the person and ${radios[selected].name}: ${antennaInWords(site.mounts[selected].antenna, system)}. The person gets most at a height of ${separation(site.heightCm - (site.person.level ?? 0), system)}.`,
    ];
  });

  const move: SceneProps['onmove'] = (scenario, thing) => {
    touched = true;
    onmove?.(scenario, thing);
  };
</script>

<div class="scene filling">
  {#if live && !guide}
    <div class="row">
      <button
        title="Send them to where the floor is worst"
        onclick={() => move(toWorstPlace(assessment.scenario), 'worst')}
      >
        Worst place
      </button>
      {#if panes.turns}
        <button aria-pressed={sideChosen} onclick={() => (sideChosen = !sideChosen)}>Side view</button>
      {/if}
      {@render tools?.()}
    </div>
  {/if}
  <div
    class="picture"
    style:grid-template={panes.turns ? undefined : panes.beside ? '100% / 55fr 45fr' : '62fr 38fr / 100%'}
    bind:clientWidth={measured.width}
    bind:clientHeight={measured.height}
  >
    {#if panes.plan.width > 0 && !(panes.turns && sideChosen)}
      <SitePane
        label={labels[0]}
        forPaper={Boolean(size)}
        frame={{ ...common, assessment, view: plan.current }}
        gripsOf={planGrips}
        back={(context, hurried) =>
          paintPlanMap(
            context,
            { ...common, ...planHeat.current, view: plan.current },
            hurried ?? planHeat.current.rough,
          )}
        front={(context, over) =>
          paintPlanThings(
            context,
            { ...common, assessment, view: plan.current },
            over,
            judgement,
            live && !touched,
          )}
        {gesture}
        onmove={move}
        {ondrag}
        {onpick}
      />
    {/if}
    {#if panes.side.width > 0 && (!panes.turns || sideChosen)}
      <SitePane
        label={labels[1]}
        forPaper={Boolean(size)}
        frame={{ ...common, assessment, view: side.current }}
        gripsOf={sideGrips}
        back={(context, hurried) =>
          paintSideMap(
            context,
            { ...common, ...sideHeat.current, view: side.current },
            hurried ?? sideHeat.current.rough,
          )}
        front={(context, over) =>
          paintSideThings(context, { ...common, assessment, view: side.current }, over)}
        {gesture}
        onmove={move}
        ondrag={(now) => ondrag?.((inSide = now))}
      />
    {/if}
  </div>
</div>

<style>
  .scene {
    display: flex;
    flex-direction: column;
  }
  .picture {
    display: grid;
    flex: 1;
    gap: 2px;
    min-height: 0;
  }
  .row {
    display: var(--tools, flex);
    gap: 4px;
    padding: 0 8px 4px;
  }
  .row :global(:is(button, a)) {
    min-height: 26px;
    padding: 0 8px;
    font-size: 13px;
  }
</style>
