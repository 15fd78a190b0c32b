<script lang="ts">
  import type { Session } from '../session.svelte';

  /** The problems whose field is not among the inputs on show. */
  let { session, shown }: { session: Session; shown?: readonly string[] } = $props();

  const messages = $derived(
    session.problems
      .filter(
        ({ field, radio, option = session.editing - 1 }) =>
          option !== session.editing - 1 ||
          (radio ?? session.selected) !== session.selected ||
          field === 'muted' ||
          field === 'radios' ||
          (shown && !shown.includes(field)),
      )
      .slice(0, 3)
      .map(({ message }) => message),
  );
</script>

{#if messages.length}<p class="error" role="alert">{messages.join('\n')}</p>{/if}
