<script lang="ts">
  import Fold from '../../look/Fold.svelte';
  import Select from '../../look/Select.svelte';
  import { quote } from '../../scenario/text';
  import { radioLabel } from '../../scenario/scenario';
  import { GLOSSARY } from '../../wording/glossary';
  import { extrasInWords } from '../../wording/sentences';
  import type { Session } from '../session.svelte';
  import Input from './Input.svelte';
  import TextInput from './TextInput.svelte';

  let { session }: { session: Session } = $props();

  const KEYS = ['tolerance', 'loss', 'chains'] as const;
  const radio = $derived(session.fields.radios[session.selected]);
  const assessed = $derived(session.scenario.radios[session.shown]);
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
  summary={extras || 'Tolerance, loss, chains, group'}
  bind:open
>
  {#each KEYS as key (key)}<Input {session} {key} />{/each}
  <Select
    inline
    label={GLOSSARY.correlated.term}
    options={[
      ['', 'Not stated'],
      ['false', 'No'],
      ['true', 'Yes'],
    ]}
    value={radio.correlated ?? ''}
    hint={GLOSSARY.correlated.meaning}
    onpick={(correlated) => session.setRadio({ correlated: correlated || undefined })}
  />
  <TextInput {session} key="group" />
  {#if session.fields.radios.length === 1}<TextInput {session} key="name" />{/if}
</Fold>
