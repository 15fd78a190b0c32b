<script lang="ts">
  import { MAIN_INPUTS } from '../../scenario/display';
  import type { Session } from '../session.svelte';
  import Input from './Input.svelte';

  let { session }: { session: Session } = $props();
</script>

{#each MAIN_INPUTS as key (key)}<Input {session} {key} quiet={session.fields.radios.length > 1} />{/each}
