<script lang="ts">
  /** Gives one part the whole width, and takes it back. */
  let { what, wide = $bindable() }: { what: string; wide?: string } = $props();

  const on = $derived(wide === what);
</script>

<button
  aria-label="Widen the {what}"
  title={on ? 'Back to side by side' : `Give the ${what} the whole width`}
  aria-pressed={on}
  onclick={() => (wide = on ? undefined : what)}
>
  <svg viewBox="0 0 16 16" aria-hidden="true">
    <path d={on ? 'M2 9h5v5M14 7H9V2M7 9l-5 5M9 7l5-5' : 'M2 9v5h5M14 7V2H9M2 14l5-5M14 2 9 7'} />
  </svg>
</button>

<style>
  button {
    min-height: 30px;
    padding: 0 7px;
  }
  svg {
    width: 14px;
    fill: none;
    stroke: currentcolor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  /* There each part has the whole width already. */
  @media (max-width: 699px) {
    button {
      display: none;
    }
  }
</style>
