<script lang="ts">
  import Fold from '../../look/Fold.svelte';
  import { MAIN_INPUTS } from '../../scenario/display';
  import { RADIO_ROWS } from '../../scenario/key-rows';
  import { radioLabel, type RadioKey } from '../../scenario/scenario';
  import { quote } from '../../scenario/text';
  import { extrasInWords } from '../../wording/sentences';
  import type { Session } from '../session.svelte';
  import Input from './Input.svelte';
  import NameInput from './NameInput.svelte';

  let { session }: { session: Session } = $props();

  const ELSEWHERE: string[] = [...MAIN_INPUTS, 'name', 'muted', 'position'];
  const KEYS = (Object.keys(RADIO_ROWS) as RadioKey[]).filter((key) => !ELSEWHERE.includes(key));
  const radio = $derived(session.fields.radios[session.selected]);
  const assessed = $derived(session.formScenario.radios[session.shown]);
  const extras = $derived(session.unfilled ? '' : extrasInWords(assessed).join(', '));
  const faulty = $derived(KEYS.some((key) => session.problemWith(key, session.selected)));
  const { selected } = $derived(session);

  /** It opens by itself for a radio that has any of these set, and then stays as it is left. */
  let open = $state(false);
  const wanted = $derived((extras || faulty) && `${selected}`);
  $effect(() => {
    if (wanted) open = true;
  });
</script>

<Fold
  title="More about {session.fields.radios.length > 1 ? quote(radioLabel(radio, selected)) : 'this radio'}"
  summary={extras || 'Loss, tolerance, chains, group'}
  bind:open
>
  {#each KEYS as key (key)}<Input {session} {key} />{/each}
  {#if session.fields.radios.length === 1}<NameInput {session} />{/if}
</Fold>
