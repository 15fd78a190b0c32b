<script lang="ts">
  import { fetchLicensed } from '../../look/licensed';
  import type { Settled } from '../../assessment/judgement';
  import { download } from '../../look/download';
  import type { Display } from '../../scenario/display';
  import { singleFile } from '../single-file';
  import { pictureViewOf, picturePng, plotSvg } from '../../plots/picture/images';

  interface Props {
    judgement: Settled;
    display: Display;
    width: number;
    /** The address of this site. */
    here: string;
    /** Runs an action, and tells the user how it went. */
    act: (done: string, action: () => Promise<void> | void) => void;
  }

  let { judgement, display, width, here, act }: Props = $props();

  const { scenario } = $derived(judgement);
  const view = $derived(pictureViewOf(display, judgement));
  const png = (): Promise<Blob> => picturePng(judgement, display, width);

  async function saveSingleFile(): Promise<void> {
    download(scenario, '.html', singleFile(scenario, display, await fetchLicensed(`${here}mpe-explorer.js`)));
  }
</script>

<div class="row" role="group" aria-label="As a file">
  <span class="hint">Or as a file:</span>
  <button
    onclick={() => act('The PNG is saved.', async () => download(scenario, `-${view}.png`, await png()))}
  >
    Download PNG
  </button>
  <button
    onclick={() =>
      act('The PNG is copied.', () => navigator.clipboard.write([new ClipboardItem({ 'image/png': png() })]))}
  >
    Copy PNG
  </button>
  {#if view !== 'desk'}
    {@const svg = (): Promise<string> => plotSvg(judgement, { view, display, width })}
    <button
      onclick={() => act('The SVG is saved.', async () => download(scenario, `-${view}.svg`, await svg()))}
    >
      Download SVG
    </button>
    <button
      onclick={() =>
        act('The SVG is copied as text.', async () => navigator.clipboard.writeText(await svg()))}
    >
      Copy SVG
    </button>
  {/if}
  <button onclick={() => act('The file is saved. It works offline.', saveSingleFile)}>
    Download one HTML file
  </button>
</div>

<style>
  .row {
    gap: 4px;
  }
  button {
    min-height: 28px;
    padding-inline: 8px;
    font-size: 13px;
  }
</style>
