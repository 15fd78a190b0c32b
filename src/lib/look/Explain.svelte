<script lang="ts">
  import Menu from './Menu.svelte';

  /** A question mark that explains the words beside it. */
  let { what, terms }: { what: string; terms: { term: string; meaning: string }[] } = $props();
</script>

<Menu label="Explain {what}" mark="?">
  <dl>
    {#each terms as { term, meaning } (term)}
      <dt>{term}</dt>
      <dd>{meaning}</dd>
    {/each}
  </dl>
</Menu>

<style>
  dl {
    max-width: min(340px, 86vw);
    padding: 0 8px 6px;
    color: var(--ink);
    font-size: 13px;
    line-height: 1.35;
  }
  dt {
    margin-top: 6px;
    font-weight: 600;
  }
</style>
