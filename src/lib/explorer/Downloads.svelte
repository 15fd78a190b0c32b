<script lang="ts">
  import { download } from '../look/download';
  import Menu from '../look/Menu.svelte';
  import { curveRange } from '../plots/curve/curve-data';
  import type { Session } from '../workbench/session.svelte';

  let { session }: { session: Session } = $props();

  async function save(which: 'radios' | 'curve'): Promise<void> {
    const { assessment } = session.judgement.rulings[0];
    const { radiosCsv, curveCsv } = await import('../tables/csv');
    const { fromCm, toCm } = curveRange(assessment, {}, session.shown);
    download(
      assessment.scenario,
      `-${which}.csv`,
      which === 'radios' ? radiosCsv(assessment) : curveCsv(assessment, fromCm, toCm, session.shown),
    );
  }
</script>

<Menu label="Download" disabled={session.stale}>
  <button onclick={() => save('radios')}>Download radios as CSV</button>
  <button onclick={() => save('curve')}>Download curve as CSV</button>
</Menu>
