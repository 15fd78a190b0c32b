<script lang="ts" generics="Opened extends { scenario: Scenario; display: Display }">
  import { untrack, type Snippet } from 'svelte';
  import { keepEdit, keptCourse, keptLink } from '../explorer/kept-session';
  import Page from '../look/Page.svelte';
  import type { Display } from '../scenario/display';
  import { InputError } from '../scenario/input-error';
  import type { Scenario } from '../scenario/scenario';
  import { titleOf } from '../wording/sentences';
  import { addressWriter } from '../workbench/address/address';
  import DamagedLink from '../workbench/address/DamagedLink.svelte';

  /** The page round something to be printed. It follows its address, and hands what is entered back to the explorer. */
  interface Props {
    kind: string;
    read: () => Opened | InputError;
    /** Whether it takes the link's theme. */
    themed?: boolean;
    /** Gets the explorer's address, and what to call with the scenario's link and, if that differs, the page's own. */
    children: Snippet<[opened: Opened, home: string, onlink: (link: string, own?: string) => void]>;
  }

  let { kind, read, themed, children }: Props = $props();

  const home = new URL('../', location.href).href;
  const writer = addressWriter();
  let address = $state.raw(untrack(() => read()));
  let link = $state(keptLink());
  /** The link that the page opened on, before any edit. */
  let first: string | undefined;
  const opened = $derived(address instanceof InputError ? undefined : address);

  function onlink(next: string, own = next): void {
    if (first) writer.write(own);
    keepEdit((first ??= next), (link = next));
  }

  function load(): void {
    writer.cancel();
    first = undefined;
    address = read();
  }
</script>

<svelte:window onhashchange={load} onbeforeunload={writer.flush} onpagehide={writer.flush} />
<svelte:head><title>{opened ? `${titleOf(opened.scenario)} · ` : ''}{kind}</title></svelte:head>

<Page
  theme={themed ? opened?.display.theme : undefined}
  links={[
    { text: 'Explore', href: `../${link}` },
    { text: 'Learn', href: `../learn/${keptCourse()}` },
  ]}
>
  {#if address instanceof InputError}
    <DamagedLink error={address} home="../" />
  {:else}
    {#key address}{@render children(address, home, onlink)}{/key}
  {/if}
</Page>
