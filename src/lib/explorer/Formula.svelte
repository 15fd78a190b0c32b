<svelte:options namespace="mathml" />

<script lang="ts">
  import type { Term } from '../assessment/steps';
  import Formula from './Formula.svelte';

  let { term }: { term: Term } = $props();
</script>

{#if typeof term === 'string'}
  {#if /^[×÷+=]$/.test(term)}<mo lspace="0" rspace="0">{term}</mo>{:else}<mtext>{term}</mtext>{/if}
{:else if Array.isArray(term)}
  <mrow>
    {#each term as part, index (index)}<Formula term={part} />{/each}
  </mrow>
{:else if 'over' in term}
  <mfrac><Formula term={term.over[0]} /><Formula term={term.over[1]} /></mfrac>
{:else if 'root' in term}
  <msqrt><Formula term={term.root} /></msqrt>
{:else}
  <msup><Formula term={term.squared} /><mn>2</mn></msup>
{/if}

<style>
  mo {
    padding-inline: 0.3em;
  }
</style>
