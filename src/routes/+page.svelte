<script lang="ts">
  import { isSettled } from '$lib/assessment/judgement';
  import NotLoaded from '$lib/look/NotLoaded.svelte';
  import { titleOf } from '$lib/wording/sentences';
  import { addressWriter, linkOf, readAddress } from '$lib/workbench/address/address';
  import DamagedLink from '$lib/workbench/address/DamagedLink.svelte';
  import Explorer from '$lib/explorer/Explorer.svelte';
  import {
    editOf,
    keepForReload,
    keepSession,
    keptCourse,
    linkBeforeReload,
    resumeSession,
  } from '$lib/explorer/kept-session';
  import { Session } from '$lib/workbench/session.svelte';
  import Page from '$lib/look/Page.svelte';
  import { held } from '$lib/look/steady.svelte';
  import { InputError } from '$lib/scenario/input-error';
  import { MAX_LINK_LENGTH, writeLink } from '$lib/scenario/link';
  import type { Scenario } from '$lib/scenario/scenario';

  let session = $state.raw<Session>();
  let damage = $state.raw<InputError>();
  let embedding = $state(false);
  let teaching = $state(false);

  const loadDialog = (): Promise<typeof import('$lib/embed/dialog/EmbedDialog.svelte')> =>
    import('$lib/embed/dialog/EmbedDialog.svelte');

  const loadTrainer = (): Promise<typeof import('$lib/course/TrainerDialog.svelte')> =>
    import('$lib/course/TrainerDialog.svelte');

  function load(): void {
    address.cancel();
    const opened = readAddress();
    damage = opened instanceof InputError ? opened : undefined;
    if (opened instanceof InputError) return;
    if (session) session.open(opened.scenario, opened.display);
    else resumeSession(location.hash, (session = new Session(opened.scenario, opened.display)));
  }

  function open(scenario: Scenario): void {
    if (!session) return;
    address.flush();
    const next = writeLink(scenario, session.display);
    if (next !== location.hash) history.pushState(null, '', next);
    session.open(scenario);
  }

  function leave(): void {
    address.flush();
    if (!session || damage) return;
    const now = linkOf(session);
    keepSession(now, session);
    keepForReload(now);
  }

  const link = held(
    () => (session ? linkOf(session) : ''),
    () => session?.busy ?? false,
  );
  const address = addressWriter();

  /** Takes up what was entered in the report, on coming back from it. */
  function takeEdit(): boolean {
    const edit = editOf(location.hash);
    if (edit) history.replaceState(history.state, '', edit);
    return Boolean(edit);
  }

  const reloaded = linkBeforeReload();
  if (reloaded) history.replaceState(history.state, '', reloaded);
  takeEdit();
  load();
  $effect(() => {
    if (!damage && link.current !== location.hash) address.write(link.current);
    return address.cancel;
  });
</script>

<svelte:window
  onhashchange={load}
  onbeforeunload={leave}
  onpagehide={leave}
  onpageshow={() => takeEdit() && load()}
/>
<svelte:head>
  <title>{session && !damage ? `${titleOf(session.scenario)} · ` : ''}MPE Explorer</title>
</svelte:head>

<Page
  fills
  theme={session?.display.theme}
  links={[
    { text: 'Explore', href: link.current || './', current: true },
    { text: 'Learn', href: `learn/${keptCourse()}` },
  ]}
>
  {#if damage}
    <DamagedLink error={damage} home="" />
  {:else if session}
    {#if link.current.length > MAX_LINK_LENGTH}
      <p class="error" role="alert">
        This scenario is too large for a link, so the address, the report and embeds will refuse it. Save it
        as a file.
      </p>
    {/if}
    <Explorer {session} onopen={open} plan="plan/{link.current}">
      {#snippet shares()}
        <button title="In a wiki or on a web page" onclick={() => (embedding = true)}>Embed</button>
        <button title="A course that ends on this scenario" onclick={() => (teaching = true)}>Course</button>
      {/snippet}
      {#snippet actions()}
        {#if session?.stale}<button disabled>Report</button>{:else}<a
            class="button primary"
            href="report/{link.current}"
          >
            Report
          </a>{/if}
      {/snippet}
    </Explorer>
    <!-- A dialog waits for the search, which it would otherwise finish with the page held. -->
    {#if teaching && isSettled(session.judgement)}
      {#await loadTrainer() then { default: TrainerDialog }}
        <TrainerDialog
          scenario={session.scenario}
          system={session.display.units}
          onclose={() => (teaching = false)}
        />
      {:catch}<NotLoaded what="The course dialog" />{/await}
    {/if}
    {#if embedding && isSettled(session.judgement)}
      {#await loadDialog() then { default: EmbedDialog }}
        <EmbedDialog
          scenario={session.scenario}
          display={session.display}
          onclose={() => (embedding = false)}
        />
      {:catch}<NotLoaded what="The embed dialog" />{/await}
    {/if}
  {/if}
</Page>
