<script lang="ts">
  import type { Ruling } from '../../assessment/judgement';
  import { exemptionHeadline, exemptionOf, STATUS_WORDS } from '../../wording/exemption';

  /** Shows the tests of at most `most` radios. */
  let { ruling, most }: { ruling: Ruling; most: number } = $props();

  const exemption = $derived(exemptionOf(ruling));
</script>

{#if exemption}
  <p><b>{exemptionHeadline(exemption)}</b> under {exemption.citation}. {exemption.reason}</p>
  {#each exemption.radios.slice(0, most) as { name, tests }, index (index)}
    <div>
      {#if ruling.assessment.radios.length > 1}<h3>{name}</h3>{/if}
      <ul>
        {#each tests as { name, status, reason } (name)}
          <li>
            {name}
            <b class:within={status === 'passes'} class:over={status === 'fails'}>{STATUS_WORDS[status]}</b>: {reason}.
          </li>
        {/each}
      </ul>
    </div>
  {/each}
  {#if exemption.radios.length > most}<p class="hint">
      The other {exemption.radios.length - most} radios are counted too. The command's JSON lists their tests.
    </p>{/if}
  <p class="hint">
    An exemption spares a device the routine evaluation. That settles the doubts of close range and the near
    field, but never lifts the limit.
  </p>
{:else}
  <p>{ruling.standard.name} has no exemption.</p>
{/if}

<style>
  ul {
    padding-left: 20px;
  }
</style>
