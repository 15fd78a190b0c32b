<script lang="ts">
  import NotLoaded from '../../../look/NotLoaded.svelte';
  import type { Session } from '../../session.svelte';
  import Input from '../Input.svelte';

  let { session }: { session: Session } = $props();

  const KEYS = ['frequency', 'power', 'gain'] as const;
  const load = (): Promise<typeof import('./AntennaInputs.svelte')> => import('./AntennaInputs.svelte');
</script>

{#each KEYS as key (key)}<Input {session} {key} quiet plain={key !== 'power'} />{/each}
{#await load() then { default: AntennaInputs }}
  <AntennaInputs {session} />
{:catch}<NotLoaded what="The antenna’s inputs" />{/await}
<Input {session} key="duty" quiet plain />
