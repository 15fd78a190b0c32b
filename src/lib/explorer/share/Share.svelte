<script lang="ts">
  import type { Snippet } from 'svelte';
  import Menu from '../../look/Menu.svelte';
  import { writeLink } from '../../scenario/link';
  import type { Session } from '../../workbench/session.svelte';
  import type { SAVERS } from './files';

  interface Props {
    session: Session;
    children: Snippet;
    onrefuse: (message: string) => void;
    ondone: (message: string) => void;
  }

  let { session, children, onrefuse, ondone }: Props = $props();

  const GROUPS: Record<string, Partial<Record<keyof typeof SAVERS, string>>> = {
    Pictures: {
      scenePng: 'Download scene as PNG',
      plotPng: 'Download plot as PNG',
      plotSvg: 'Download plot as SVG',
    },
    Numbers: { radiosCsv: 'Download radios as CSV', curveCsv: 'Download curve as CSV' },
  };

  async function save(which: string): Promise<void> {
    onrefuse('');
    const files = await import('./files').catch(() => undefined);
    try {
      if (!files) throw new Error('Its writer did not load. Check the connection, and reload the page.');
      await files.SAVERS[which as keyof typeof SAVERS](session);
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

<Menu label="Share" disabled={session.stale}>
  <button onclick={copyLink}>Copy link</button>
  {@render children()}
  {#each Object.entries(GROUPS) as [heading, items] (heading)}
    <p class="hint">{heading}</p>
    {#each Object.entries(items) as [which, label] (which)}
      <button onclick={() => save(which)}>{label}</button>
    {/each}
  {/each}
</Menu>
