<script lang="ts">
  import type { Component } from 'svelte';
  import type { Judgement } from '../assessment/judgement';
  import NotLoaded from '../look/NotLoaded.svelte';
  import { placeOf, type PlaceKind } from '../scenario/place-kinds';
  import DeskScene from './desk/DeskScene.svelte';
  import type { SceneProps } from './scene-props';
  import { siteScene } from './site-scene.svelte';

  let { judgement, ...props }: SceneProps & { judgement: Judgement } = $props();

  /** Each is only ever given its own kind of assessment. */
  type Painter = Component<SceneProps & { judgement: Judgement; assessment: never }>;
  const painters: Record<PlaceKind, Painter | undefined> = $derived({
    desk: DeskScene,
    site: siteScene.component,
  });
  const Painted = $derived(painters[placeOf(judgement.scenario)]);
  let failed = $state(false);
  $effect(() => {
    if (!Painted)
      siteScene.load?.().then(
        (loaded) => (siteScene.component = loaded.default),
        () => (failed = true),
      );
  });
</script>

{#if Painted}
  <Painted assessment={judgement.deciding.assessment as never} {judgement} {...props} />
{:else if failed}
  <NotLoaded what="The picture" />
{/if}
