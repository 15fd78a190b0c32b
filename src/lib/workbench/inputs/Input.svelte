<script lang="ts">
  import { isRadiated } from '../../scenario/power';
  import { ROWS } from '../../scenario/key-rows';
  import { placeRowOf } from '../../scenario/place-kinds';
  import { MAX_DISTANCE_CM, readDistance } from '../../scenario/quantity';
  import { separation } from '../../wording/format';
  import ValueInput from './ValueInput.svelte';
  import { GLOSSARY } from '../../wording/glossary';
  import type { Session } from '../session.svelte';
  import { distanceSlider, radioSlider } from './sliders';
  import { type MainInput } from '../../scenario/display';

  interface Props {
    session: Session;
    key: MainInput | 'loss' | 'tolerance' | 'chains';
    /** Where room is short, the usual hint is only spoken. */
    quiet?: boolean;
    /** Without its slider. */
    plain?: boolean;
  }

  let { session, key, quiet, plain }: Props = $props();

  /** A bare number could be W or dBm, so an empty power takes no unit by itself. */
  const EMPTY: Record<string, { placeholder: string; firstUnit?: string }> = {
    frequency: { placeholder: 'such as 915 MHz', firstUnit: 'MHz' },
    power: { placeholder: 'such as 20 dBm' },
    gain: { placeholder: 'such as 2 dBi', firstUnit: 'dBi' },
  };

  const radio = $derived(session.fields.radios[session.selected]);
  /** A new scenario is on the desk, though the last assessment may be of a site. */
  const site = $derived(session.fields.placement === 'site' ? session.assessment.site : undefined);
  /** On a site the person may stand at a place and not at a distance, and the field then shows how far that is. */
  const distance = $derived(
    site && !site.distanceStated
      ? readDistance(separation(Math.min(MAX_DISTANCE_CM, Math.round(site.floorCm)), session.system), true)
      : session.scenario.distance,
  );
  const text = $derived(
    (key === 'distance' ? (session.fields.distance ?? (site && distance.text)) : radio[key]) ??
      (key === 'distance'
        ? placeRowOf(session.fields).distance
        : ROWS[key].usual?.(placeRowOf(session.fields))) ??
      '',
  );
  const setAside = $derived((key === 'gain' || key === 'loss') && isRadiated(radio.power ?? ''));
  const assessed = $derived(session.scenario.radios[session.shown]);
  const standard = $derived(session.scenario.standard);
  const special = $derived.by(() => {
    if (setAside) return 'Already part of a radiated power.';
    if (key === 'distance' && site) return 'Along the floor, from the first antenna’s foot to the person.';
    if (key === 'distance' && session.assessment.apart) return 'To the nearest antenna, of whichever radio.';
  });
  const problem = $derived(session.problemWith(key, key === 'distance' ? undefined : session.selected));
  const slider = $derived(
    key === 'distance' ? distanceSlider(distance, site ? 10 : 1) : radioSlider(key, assessed, standard),
  );
</script>

{#key session.selected}
  <ValueInput
    label={GLOSSARY[key].term}
    text={setAside ? '' : text}
    hint={special ?? GLOSSARY[key].meaning}
    quiet={quiet && !special}
    problem={problem && !session.isUnfilled(problem) ? problem.message : undefined}
    {...setAside ? {} : EMPTY[key]}
    onslide={(sliding) => session.hold('slide', sliding)}
    disabled={setAside}
    slider={session.unfilled || plain ? undefined : slider}
    onedit={(value) =>
      key === 'distance' ? session.set({ distance: value }, key) : session.setRadio({ [key]: value }, key)}
  />
{/key}
