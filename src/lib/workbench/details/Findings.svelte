<script lang="ts">
  import {
    auditSummary,
    findingInWords,
    sideInWords,
    totalInWords,
    type Audit,
  } from '../../tables/check/audit-findings';

  import { hasFindings } from '../table-check';

  let { audit }: { audit: Audit } = $props();

  const wrong = $derived(audit.checks.filter(({ agrees }) => !agrees));
</script>

<p class:success={!hasFindings(audit)}><b>{auditSummary(audit)}</b></p>
{#each audit.claims ?? [] as claim, index (index)}<p class="error">{claim}</p>{/each}
{#if audit.total}<p class:error={!audit.total.agrees}>{totalInWords(audit)}</p>{/if}
{#if wrong.length}
  <ul class="messages" aria-label="Printed results that disagree">
    {#each wrong as check, index (index)}
      <li class={check.unsafe ? 'error' : 'note'}><b>{sideInWords(check)}.</b> {findingInWords(check)}</li>
    {/each}
  </ul>
{/if}
