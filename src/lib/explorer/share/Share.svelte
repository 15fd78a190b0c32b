<script lang="ts">
  import type { Snippet } from 'svelte';
  import { writeLink } from '../../scenario/link';
  import type { Session } from '../../workbench/session.svelte';
  import type { SAVERS } from './files';

  interface Props {
    session: Session;
    slide: boolean;
    children: Snippet;
    onrefuse: (message: string) => void;
    ondone: (message: string) => void;
  }

  let { session, children, onrefuse, ondone, slide = $bindable() }: Props = $props();

  const groups: Record<string, Partial<Record<keyof typeof SAVERS, string>>> = $derived({
    Numbers: {
      radiosCsv: 'Download radios as CSV',
      plotCsv: `Download ${session.display.view === 'sweep' ? 'sweep' : 'curve'} as CSV`,
    },
    Pictures: {
      scenePng: 'Download scene as PNG',
      plotPng: 'Download plot as PNG',
      plotSvg: 'Download plot as SVG',
      bothPng: 'Download both as PNG',
      copyPng: 'Copy plot as PNG',
    },
  });

  async function save(which: string): Promise<void> {
    onrefuse('');
    const files = await import('./files').catch(() => undefined);
    try {
      if (!files) throw new Error('Its writer did not load. Check the connection, and reload the page.');
      await files.SAVERS[which as keyof typeof SAVERS](session, slide);
      if (which === 'copyPng') ondone('The picture is copied.');
    } catch (error) {
      onrefuse(`The file was not saved. ${(error as Error).message}`);
    }
  }

  async function copyLink(): Promise<void> {
    try {
      await navigator.clipboard.writeText(
        new URL(writeLink(session.scenario, session.display), location.href).href,
      );
      ondone('The link is copied.');
    } catch {
      onrefuse('The browser would not copy. The address of this page is the same link.');
    }
  }
</script>

<button onclick={copyLink}>Copy link</button>
{@render children()}
{#each Object.entries(groups) as [heading, items] (heading)}
  <p class="hint">{heading}</p>
  {#if heading === 'Pictures'}<label>
      <input type="checkbox" bind:checked={slide} />As a slide, 16:9
    </label>{/if}
  {#each Object.entries(items) as [which, label] (which)}
    <button onclick={() => save(which)}>{label}</button>
  {/each}
{/each}
