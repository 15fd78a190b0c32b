<script lang="ts">
  import NotLoaded from '../look/NotLoaded.svelte';
  import type { Judgement } from '../assessment/judgement';
  import DeskScene from './desk/DeskScene.svelte';
  import type { SceneProps } from './scene-props';
  import { siteScene } from './site-scene.svelte';

  let { judgement, ...props }: SceneProps & { judgement: Judgement } = $props();

  const { assessment } = $derived(judgement.deciding);

  const wanted = $derived(Boolean(assessment.site) && !siteScene.component);
  let failed = $state(false);
  $effect(() => {
    if (wanted)
      siteScene.load?.().then(
        (loaded) => (siteScene.component = loaded.default),
        () => (failed = true),
      );
  });
</script>

{#if !assessment.site}
  <DeskScene {assessment} {...props} />
{:else if siteScene.component}
  <siteScene.component {assessment} {judgement} {...props} />
{:else if failed}
  <NotLoaded what="The picture" />
{/if}
