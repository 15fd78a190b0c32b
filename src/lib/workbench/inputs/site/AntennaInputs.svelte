<script lang="ts">
  import Select from '../../../look/Select.svelte';

  import { keysUsedBy } from '../../../scenario/antenna-kinds';
  import type { Measure } from '../../../scenario/site';
  import type { Session } from '../../session.svelte';
  import ValueInput from '../ValueInput.svelte';
  import PatternInput from './PatternInput.svelte';
  import { chooseAntenna, hasExamples, kindOf } from './site-edits';

  let { session }: { session: Session } = $props();

  const radio = $derived(session.fields.radios[session.selected]);
  const kind = $derived(kindOf(radio));
  const used = $derived(keysUsedBy(kind, radio.pattern !== undefined));
  /** Those marked `quiet` explain themselves, or are explained by their handle in the picture. */
  const words: Record<Measure, { label: string; hint: string; quiet?: boolean }> = $derived({
    height: {
      label: 'Height',
      hint:
        kind === 'point'
          ? 'Of its part nearest to people, such as a wire’s lowest end. Not of its centre or its top.'
          : 'Of its centre, above the floor that people stand on.',
    },
    size:
      kind === 'dish'
        ? { label: 'Diameter', hint: 'Across the reflector.', quiet: true }
        : {
            label: 'Length',
            hint: 'Only the part that radiates this band. A housing’s length can understate.',
          },
    'h-beamwidth': {
      label: 'Horizontal beamwidth',
      hint: 'At half power, from the data sheet.',
      quiet: true,
    },
    'v-beamwidth': { label: 'Vertical beamwidth', hint: 'At half power, from the data sheet.', quiet: true },
    azimuth: { label: 'Azimuth', hint: 'Clockwise from north, the top of the plan.' },
    tilt: { label: 'Tilt', hint: 'Mechanical, downward. Toward the sky it is negative.' },
    'beam-tilt': { label: 'Beam tilt', hint: 'Electrical, downward.' },
  });
  const measures = $derived(
    used.filter(
      (key): key is Measure =>
        key !== 'pattern' &&
        // Turning an upright antenna that is the same all round changes nothing.
        (key !== 'azimuth' ||
          kind === 'panel' ||
          kind === 'dish' ||
          Boolean(radio.tilt ?? radio.pattern ?? radio.azimuth)),
    ),
  );
</script>

<Select
  inline
  label="Antenna"
  options={[
    ['point', 'Point (wire, Yagi)'],
    ['collinear', 'Collinear (whip)'],
    ['panel', 'Panel'],
    ['dish', 'Dish'],
  ]}
  value={kind}
  hint={hasExamples(radio) ? 'It starts from example figures. Check each, and the gain.' : undefined}
  onpick={(picked) => chooseAntenna(session, picked)}
/>
{#key `${session.selected} ${kind}`}
  {#each measures as key (key)}
    <ValueInput
      {...words[key]}
      text={radio[key] ?? '0 deg'}
      problem={session.problemWith(key, session.selected)?.message}
      onedit={(value) => session.setRadio({ [key]: value }, key)}
    />
  {/each}
  <ValueInput
    label="Position"
    text={radio.position ?? ''}
    placeholder="0 m, 0 m"
    hint="East and south of the floor’s middle, each with its unit."
    problem={session.problemWith('position', session.selected)?.message}
    onedit={(value) => session.setRadio({ position: value || undefined }, 'position')}
  />
  {#if used.includes('pattern')}<PatternInput {session} />{/if}
{/key}
