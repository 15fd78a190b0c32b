<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Select from '../../look/Select.svelte';
  import { RADIO_KEYS, ROWS } from '../../scenario/key-rows';
  import { isOneOf } from '../../scenario/keys';
  import { placeRowOf } from '../../scenario/place-kinds';
  import type { ScenarioKey } from '../../scenario/scenario';
  import { KEY_WORDS } from '../../wording/keys';
  import TypedInput from './TypedInput.svelte';

  /** The input for any key. */
  let { session, key, label, hint, quiet, plain }: ComponentProps<typeof TypedInput> = $props();

  const { holds, choices, usual } = $derived(ROWS[key]);
  const words = $derived(KEY_WORDS[key]);
  const { form, selected } = $derived(session);
  const own = $derived(isOneOf(RADIO_KEYS, key) ? key : undefined);
</script>

{#if holds === 'choice' || holds === 'switch'}
  <Select
    inline
    label={label ?? words.label}
    options={words.names
      ? Object.entries(words.names)
      : (choices ?? []).map((choice): [string, string] => [choice, choice])}
    value={(own ? form.radios[selected][own] : form[key as ScenarioKey]) ?? usual?.(placeRowOf(form)) ?? ''}
    hint={hint ?? words.help}
    {quiet}
    onpick={(text) => session.enter({ [key]: text || undefined }, Boolean(own))}
  />
{:else}
  <TypedInput {session} {key} {label} {hint} {quiet} {plain} />
{/if}
