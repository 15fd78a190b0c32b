<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Judgement } from '../../assessment/judgement';
  import Toggle from '../../look/Toggle.svelte';
  import { densityUnitFor } from '../../scenario/display';
  import { pinOf } from '../../plots/curve/curve-data';
  import CurvePlot from '../../plots/curve/CurvePlot.svelte';

  import { curveOf } from '../../plots/curve/places';
  import { distanceUnit } from '../inputs/typing';
  import Panel from './Panel.svelte';
  import type { Session } from '../session.svelte';

  let {
    session,
    judgement,
    plain,
    full,
    corner,
  }: { session: Session; judgement: Judgement; plain?: boolean; corner?: Snippet; full?: boolean } = $props();

  const MOST_PINS = 3;
  let dipole = $state(false);
  const { assessment } = $derived(judgement.deciding);
  const single = $derived(assessment.radios.length === 1);
  const selected = $derived(session.selected);
  const options = $derived({ display: session.display, pins: session.pins, dipole, selected });

  function ondistance(cm: number): void {
    session.move(curveOf(assessment).moved(assessment, cm, distanceUnit(session), selected), 'marker');
  }
</script>

<Panel {session} {corner}>
  {#snippet tools()}
    <div class="row">
      <Toggle
        label="Scale"
        options={{ log: 'Log', linear: 'Linear' }}
        value={session.display.scale ?? 'log'}
        onpick={(scale) => session.show({ scale })}
      />
      {#if single && !plain}
        <Toggle
          label="Unit of density"
          options={{ 'mW/cm2': 'mW/cm²', 'W/m2': 'W/m²' }}
          value={densityUnitFor(session.display, assessment.scenario) === 'W/m²' ? 'W/m2' : 'mW/cm2'}
          onpick={(density) => session.show({ density })}
        />
      {/if}
    </div>
    {#if full}
      <div class="row">
        {#if single && !curveOf(assessment).sampled}<button
            aria-pressed={dipole}
            title="Overlay a half-wave dipole's E and H, to show how the formula bends close in"
            onclick={() => (dipole = !dipole)}
          >
            Dipole
          </button>{/if}
        <button
          disabled={session.stale}
          title="Keep this curve, to compare with the next"
          onclick={() =>
            session.change({ pins: [...session.pins, pinOf(assessment, selected)].slice(-MOST_PINS) })}
        >
          Pin
        </button>
        {#if session.pins.length}<button onclick={() => session.change({ pins: [] })}>Clear</button>{/if}
      </div>
    {/if}
  {/snippet}
  <CurvePlot
    {judgement}
    {options}
    dragging={session.busy}
    {ondistance}
    ondrag={(now) => session.hold('drag', now)}
    onpick={(radio) => (session.selected = radio)}
  />
</Panel>

<style>
  .row {
    gap: 4px 6px;
  }
  button {
    min-height: 30px;
    padding-inline: 9px;
    font-size: 13px;
  }
</style>
