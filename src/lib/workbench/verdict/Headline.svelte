<script lang="ts">
  import type { Judgement } from '../../assessment/judgement';
  import VerdictBox from '../../look/VerdictBox.svelte';
  import type { LengthSystem } from '../../scenario/units';
  import { firstSentence, verdictLines, verdictOf } from '../../wording/verdict';

  /** The whole verdict as still text. */
  let { judgement, system }: { judgement: Judgement; system?: LengthSystem } = $props();

  const verdict = $derived(verdictOf(judgement, system));
</script>

<VerdictBox state={verdict.state}>
  <p><b>{firstSentence(verdict)}</b> {verdict.rules}.</p>
  {#each [...verdictLines(verdict), ...verdict.reasons] as line, index (index)}<p>{line}</p>{/each}
</VerdictBox>
