<script lang="ts">
  import { bodyOf } from '../../../assessment/site/site-map';
  import { SITE_KEYS } from '../../../scenario/key-rows';
  import type { Session } from '../../session.svelte';
  import Input from '../Input.svelte';

  let { session }: { session: Session } = $props();

  const overruled = $derived(session.scenario.site?.body !== bodyOf(session.scenario));
</script>

{#each SITE_KEYS.toReversed() as key (key)}
  <Input
    {session}
    {key}
    quiet={key === 'body' && !overruled}
    hint={key === 'body' && overruled
      ? 'These limits hold at the worst point, so no average is taken.'
      : undefined}
  />
{/each}
<Input {session} key="distance" />
