<script lang="ts">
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

  /** The input for a key that is typed, by its row and its words. A radio's key is that of the selected radio. */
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

  const { holds, usual } = $derived(ROWS[key]);
  const words = $derived(KEY_WORDS[key]);
  const radio = $derived(session.form.radios[session.selected]);
  const own = $derived(isOneOf(RADIO_KEYS, key) ? key : undefined);
  const stated = $derived(own ? radio[own] : session.form[key as Exclude<Key, keyof typeof radio>]);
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
    session.enter(changes, Boolean(own), run);
  }
</script>

{#if key === 'distance'}
  <DistanceInput {session} {quiet} />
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
        ? radioSlider(own, session.formScenario.radios[session.shown], session.formScenario.standard)
        : undefined}
      onedit={(text) => set(text, key)}
    />
  {/key}
{/if}
