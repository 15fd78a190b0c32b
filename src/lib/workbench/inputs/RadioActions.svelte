<script lang="ts">
  import { isMuted, radioLabel } from '../../scenario/scenario';
  import type { Session } from '../session.svelte';
  import { placeRowOf } from '../../scenario/place-kinds';
  import { togglePlace } from './own-place';
  import { duplicateRadios, removeRadios } from './radio-edits';

  /** What can be done with the selected radio, when there are several. */
  let { session, onremoved }: { session: Session; onremoved: () => void } = $props();

  const { selected } = $derived(session);
  const radio = $derived(session.fields.radios[selected]);
  const muted = $derived(isMuted(radio));
  const lastLive = $derived(session.fields.radios.every((other) => (other === radio) !== isMuted(other)));

  function remove(): void {
    removeRadios(session, selected);
    onremoved();
  }
</script>

<div role="group" aria-label={radioLabel(radio, selected)}>
  <button
    aria-pressed={muted}
    disabled={lastLive}
    title={lastLive ? 'The last live radio cannot be muted' : 'Leave it out of the result'}
    onclick={() => session.setRadio({ muted: String(!muted) })}
  >
    Mute
  </button>
  {#if !placeRowOf(session.fields).mounted}
    <button
      disabled={session.stale}
      title={radio.position ? 'Back into the modem' : 'Give it its own place on the desk'}
      onclick={() => togglePlace(session, selected)}
    >
      {radio.position ? 'Put back' : 'Pull out'}
    </button>
  {/if}
  <button
    disabled={session.fields.radios.length >= placeRowOf(session.fields).mostRadios}
    onclick={() => duplicateRadios(session, selected)}
  >
    Duplicate
  </button>
  <button onclick={remove}>Remove</button>
</div>

<style>
  div {
    display: flex;
    gap: 4px;
  }
  button {
    flex: auto;
    min-height: 28px;
    padding: 0 4px;
    font-size: 13px;
  }
</style>
