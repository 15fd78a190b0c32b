<script lang="ts">
  import Menu from '../look/Menu.svelte';
  import NotLoaded from '../look/NotLoaded.svelte';
  import type { EXPLAINED } from './explanations';

  /** A question mark that explains the words beside it. */
  let { what }: { what: keyof typeof EXPLAINED } = $props();
</script>

<Menu label="Explain {what}" mark="?">
  <dl>
    {#await import('./explanations') then { EXPLAINED }}
      {#each EXPLAINED[what] as { term, meaning } (term)}
        <dt>{term}</dt>
        <dd>{meaning}</dd>
      {/each}
    {:catch}<NotLoaded what="The explanation" />{/await}
  </dl>
</Menu>

<style>
  dl {
    width: min(340px, 86vw);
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
