<script lang="ts">
  import Select from '../../look/Select.svelte';
  import { RADIO_KEYS, ROWS, type Key } from '../../scenario/key-rows';
  import { isOneOf } from '../../scenario/keys';
  import { placeRowOf } from '../../scenario/place-kinds';
  import { isRadiated } from '../../scenario/power';
  import { KEY_WORDS } from '../../wording/keys';
  import { setAside } from '../draft';
  import type { Session } from '../session.svelte';
  import DistanceInput from './DistanceInput.svelte';
  import { radioSlider } from './sliders';
  import { shownText } from './typing';
  import ValueInput from './ValueInput.svelte';

  /** The input for any key, by its row and its words. A radio's key is that of the selected radio. */
  interface Props {
    session: Session;
    key: Key;
    /** In place of the key's own words. */
    label?: string;
    hint?: string;
    /** Where room is short, the usual hint is only spoken. */
    quiet?: boolean;
    /** Without its slider. */
    plain?: boolean;
  }

  let { session, key, label, hint, quiet, plain }: Props = $props();

  const { holds, choices, usual } = $derived(ROWS[key]);
  const words = $derived(KEY_WORDS[key]);
  const radio = $derived(session.fields.radios[session.selected]);
  const own = $derived(isOneOf(RADIO_KEYS, key) ? key : undefined);
  const stated = $derived(own ? radio[own] : session.fields[key as Exclude<Key, keyof typeof radio>]);
  const value = $derived(stated ?? usual?.(placeRowOf(session.fields)) ?? '');
  const aside = $derived(own && setAside(radio, own));
  const special = $derived(
    aside ??
      (key === 'gain' && isRadiated(radio.power ?? '')
        ? 'It only shapes the beam. The radiated power stays as given.'
        : undefined),
  );
  const problem = $derived(session.problemWith(key, own && session.selected));
  const example = $derived(
    holds === 'text' ? undefined : `such as ${shownText(session, key, words.example)}`,
  );

  function set(text: string, run?: string): void {
    // Emptying is leaving out, unless that would bring back a usual value under the user's hands.
    const changes = { [key]: text || (usual ? text : undefined) };
    if (own) session.setRadio(changes, run);
    else session.set(changes, run);
  }
</script>

{#if key === 'distance'}
  <DistanceInput {session} {quiet} />
{:else if holds === 'choice' || holds === 'switch'}
  {@const options = words.names ?? Object.fromEntries(choices?.map((choice) => [choice, choice]) ?? [])}
  <Select
    inline
    label={label ?? words.label}
    options={Object.entries(options)}
    {value}
    hint={hint ?? words.help}
    {quiet}
    onpick={set}
  />
{:else}
  {#key session.selected}
    <ValueInput
      {session}
      {key}
      {label}
      value={aside ? '' : value}
      hint={special ?? hint}
      quiet={quiet && !special}
      problem={problem && !session.isUnfilled(problem) ? problem.message : undefined}
      placeholder={aside ? undefined : example}
      disabled={Boolean(aside)}
      slider={own && !session.unfilled && !plain && !aside
        ? radioSlider(own, session.scenario.radios[session.shown], session.scenario.standard)
        : undefined}
      onedit={(text) => set(text, key)}
    />
  {/key}
{/if}
