<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isSettled, judging } from '../../assessment/judgement';
  import { whenDone } from '../../look/slices';
  import Toggle from '../../look/Toggle.svelte';
  import { writeLink } from '../../scenario/link';
  import { placeRowOf } from '../../scenario/place-kinds';
  import type { Session } from '../../workbench/session.svelte';
  import type { SAVERS, Wish } from './files';

  interface Props {
    session: Session;
    wish: Wish;
    children: Snippet;
    onrefuse: (message: string) => void;
    ondone: (message: string) => void;
  }

  let { session, children, onrefuse, ondone, wish = $bindable() }: Props = $props();

  async function save(which: keyof typeof SAVERS): Promise<void> {
    // The menu closes meanwhile.
    const [{ judgement, scenario, display, shown }, wished, refuse, done] = [session, wish, onrefuse, ondone];
    refuse('');
    if (placeRowOf(scenario).mounted) done('The file is being made…');
    const files = await import('./files').catch(() => undefined);
    try {
      if (!files) throw new Error('Its writer did not load. Check the connection, and reload the page.');
      const settled = isSettled(judgement) ? judgement : await whenDone(judging(scenario));
      await files.SAVERS[which]({ ...wished, judgement: settled, display, shown });
      if (which === 'copy') done('The picture is copied.');
    } catch (error) {
      refuse(`The file was not saved. ${(error as Error).message}`);
    }
  }

  async function copyLink(): Promise<void> {
    try {
      await navigator.clipboard.writeText(
        new URL(writeLink(session.scenario, session.display), location.href).href,
      );
      ondone(
        `The link is copied.${session.fields.picture ? ' It leaves out the picture, which a saved file holds.' : ''}`,
      );
    } catch {
      onrefuse('The browser would not copy. The address of this page is the same link.');
    }
  }
</script>

<button onclick={copyLink}>Copy link</button>
{@render children()}
<p class="hint">Pictures</p>
<Toggle
  label="What the picture shows"
  options={{ plot: 'Plot', scene: 'Scene', both: 'Both' }}
  value={wish.subject}
  onpick={(subject) => (wish = { ...wish, subject })}
/>
<label>
  <input type="checkbox" bind:checked={() => wish.slide, (slide) => (wish = { ...wish, slide })} />As a slide,
  16:9
</label>
<button onclick={() => save('png')}>Download PNG</button>
<button onclick={() => save('svg')}>Download SVG</button>
<button onclick={() => save('copy')}>Copy PNG</button>
<p class="hint">Numbers</p>
<button onclick={() => save('radios')}>Download radios as CSV</button>
<button onclick={() => save('plot')}>
  Download {session.display.view === 'sweep' ? 'sweep' : 'curve'} as CSV
</button>
<button onclick={() => save('limits')}>Download limits as CSV</button>
