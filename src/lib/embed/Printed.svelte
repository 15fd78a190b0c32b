<script lang="ts">
  import { judge } from '../assessment/judgement';
  import Picture from '../plots/picture/Picture.svelte';
  import { plotHeightFor } from '../plots/picture/svg-file';
  import { sceneOf } from '../scene/places';
  import Scene from '../scene/Scene.svelte';
  import type { Figure } from '../workbench/room';
  import type { Session } from '../workbench/session.svelte';
  import Headline from '../workbench/verdict/Headline.svelte';
  import Remarks from '../workbench/verdict/Remarks.svelte';

  /** Paper is not as wide as the screen, and nothing is measured again for it. So these pictures scale. */
  let { session, figures }: { session: Session; figures: Figure[] } = $props();

  const { scenario, display, system } = $derived(session);
  /** Paper cannot wait for a search. */
  const judgement = $derived(judge(scenario));
  const width = $derived(figures.length > 1 ? 400 : 640);
  const sceneHeight = $derived(sceneOf(scenario).tall ? 440 : plotHeightFor(width));
</script>

{#if session.stale}
  <p class="error">No verdict: {session.problems[0].message}</p>
{:else}
  <div role="status" data-state={judgement.state}><Headline {judgement} {system} /></div>
  <div class="pictures">
    {#each figures as view (view)}
      <div style:aspect-ratio="{width} / {view === 'desk' ? sceneHeight : plotHeightFor(width)}">
        {#if view === 'desk'}
          <Scene {judgement} {system} size={{ width, height: sceneHeight }} />
        {:else}
          <Picture {judgement} {view} display={{ ...display, theme: 'light' }} {width} bare />
        {/if}
      </div>
    {/each}
  </div>
  <Remarks {session} />
{/if}

<style>
  .pictures {
    display: flex;
    justify-content: center;
    gap: 6px;
    min-height: 0;
  }
  .pictures > div {
    flex: 0 1 640px;
    min-width: 0;
    max-height: 100%;
  }
  .pictures :global(svg) {
    display: block;
    width: 100%;
    height: 100%;
  }
</style>
