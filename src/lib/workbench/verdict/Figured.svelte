<script lang="ts">
  /** A sentence whose lengths do not break from their units. Where room is short, `--second-system` hides those in brackets. */
  let { text }: { text: string } = $props();

  const LENGTH = /( \([\d.]+ (?:[ckm]?m|in|ft)\)|[\d.]+ (?:[ckm]?m|in|ft)\b²?)/;
</script>

{#each text.split(LENGTH) as part, index (index)}{#if index % 2}<span class:second={part.endsWith(')')}>
      {part}
    </span>{:else}{part}{/if}{/each}

<style>
  span {
    white-space: nowrap;
  }
  .second {
    display: var(--second-system, inline);
  }
</style>
