<script lang="ts">
  import { leastHeightCm } from '../../assessment/allowed';
  import type { Judgement } from '../../assessment/judgement';
  import { inSlices } from '../../look/slices';
  import { placeRowOf } from '../../scenario/place-kinds';
  import type { LengthSystem } from '../../scenario/units';
  import { allowedInWords } from '../../wording/allowed';
  import { distanceToKeep } from '../../wording/format';

  /** What is allowed for one radio: its most gain and power, or on a site its least height. */
  let { judgement, radio, system }: { judgement: Judgement; radio: number; system: LengthSystem } = $props();

  const { scenario } = $derived(judgement);
  const { mounted } = $derived(placeRowOf(scenario));
  let height = $state('');
  const line = $derived(mounted ? height : allowedInWords(judgement, radio));

  $effect(() => {
    if (!mounted) return;
    height = 'Looking for this antenna’s least height…';
    return inSlices(
      leastHeightCm(scenario, radio),
      (cm) =>
        (height =
          cm === undefined
            ? 'No height of this antenna alone brings the whole floor within the limit.'
            : `With this antenna at ${distanceToKeep(cm, system)}, no place is over the limit. Doubts may still stand.`),
      () => (height = 'The least height could not be found.'),
    );
  });
</script>

{#if line}<p><b>{line}</b></p>{/if}
