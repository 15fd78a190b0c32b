<script lang="ts">
  import PaperPage from '$lib/report/PaperPage.svelte';
  import Report from '$lib/report/Report.svelte';
  import { readAddress } from '$lib/workbench/address/address';
</script>

<PaperPage kind="MPE assessment" read={readAddress} themed>
  {#snippet children(opened, home, onlink)}<Report {opened} {home} {onlink} />{/snippet}
</PaperPage>
