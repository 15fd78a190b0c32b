<script lang="ts">
  import Toggle from '../../look/Toggle.svelte';
  import { densityUnitFor } from '../../scenario/display';
  import type { Session } from '../session.svelte';

  let { session, plain }: { session: Session; plain?: boolean } = $props();

  const { scenario } = $derived(session.assessment);
</script>

<Toggle
  label="Scale"
  options={{ log: 'Log', linear: 'Linear' }}
  value={session.display.scale ?? 'log'}
  onpick={(scale) => session.show({ scale })}
/>
{#if scenario.radios.length === 1 && !plain}
  <Toggle
    label="Unit of density"
    options={{ 'mW/cm2': 'mW/cm²', 'W/m2': 'W/m²' }}
    value={densityUnitFor(session.display, scenario) === 'W/m²' ? 'W/m2' : 'mW/cm2'}
    onpick={(density) => session.show({ density })}
  />
{/if}
