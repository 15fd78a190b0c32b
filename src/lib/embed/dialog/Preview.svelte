<script lang="ts">
  import type { Settled } from '../../assessment/judgement';
  import Scroller from '../../look/Scroller.svelte';
  import type { Display } from '../../scenario/display';
  import { verdictInText } from '../../wording/verdict';
  import { Session } from '../../workbench/session.svelte';
  import Embedded from '../Embedded.svelte';
  import { picturePng } from '../../plots/picture/images';
  import type { FORMS, Form } from './snippets';

  interface Props {
    judgement: Settled;
    display: Display;
    kind: (typeof FORMS)[Form]['kind'];
    size: { width: number; height: number };
    site: string;
  }

  let { judgement, display, kind, size, site }: Props = $props();

  let pictureUrl = $state('');
  $effect(() => {
    if (kind !== 'picture') return;
    const url = picturePng(judgement, display, size.width).then(URL.createObjectURL);
    let wanted = true;
    void url.then((made) => wanted && (pictureUrl = made));
    return () => {
      wanted = false;
      void url.then(URL.revokeObjectURL);
    };
  });
</script>

<Scroller label="Preview">
  {#if kind === 'picture'}
    {#if pictureUrl}<img
        class="card"
        src={pictureUrl}
        width={size.width}
        alt={verdictInText(judgement)}
      />{/if}
  {:else}
    <div
      style:width={kind === 'frame' ? `${size.width}px` : undefined}
      style:height={kind === 'frame' ? `${size.height}px` : undefined}
    >
      <Embedded session={new Session(judgement.scenario, display)} {site} />
    </div>
  {/if}
</Scroller>

<style>
  img {
    max-width: 100%;
  }
</style>
