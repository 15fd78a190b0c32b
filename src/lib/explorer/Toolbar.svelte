<script lang="ts">
  import type { Snippet } from 'svelte';
  import { shorten } from '../scenario/text';
  import type { Scenario } from '../scenario/scenario';
  import { titleOf } from '../wording/sentences';
  import type { Session } from '../workbench/session.svelte';
  import Examples from './Examples.svelte';
  import Files from './Files.svelte';
  import Menu from '../look/Menu.svelte';
  import NotLoaded from '../look/NotLoaded.svelte';
  import type { Wish } from './share/files';
  import UndoRedo from './UndoRedo.svelte';

  interface Props {
    session: Session;
    onopen: (scenario: Scenario) => void;
    shares: Snippet;
    actions: Snippet;
  }

  let { session, onopen, shares, actions }: Props = $props();

  const DONE_MS = 3000;
  let refusal = $state('');
  let wish = $state.raw<Wish>({ subject: 'plot', slide: false });
  let done = $state('');
  const title = $derived(session.fields.title ?? '');
  const onrefuse = (message: string): string => (refusal = message);

  const loadShare = (): Promise<typeof import('./share/Share.svelte')> => import('./share/Share.svelte');

  function open(scenario: Scenario): void {
    refusal = '';
    onopen(scenario);
  }

  function ondone(message: string): void {
    [refusal, done] = ['', message];
    setTimeout(() => (done = ''), DONE_MS);
  }
</script>

<div class="toolbar">
  <div class="title">
    <h1 class="unseen">{shorten(titleOf({ title }), 120)}</h1>
    <input
      type="text"
      aria-label="Title"
      title="Edit the title"
      placeholder="Give it a title"
      autocomplete="off"
      value={title}
      oninput={(event) => session.set({ title: event.currentTarget.value }, 'title')}
    />
    <p class:note={done} role="log">{done}</p>
  </div>
  <div class="tools">
    <Examples onpick={open} />
    <Files {session} onopen={open} {onrefuse} />
    <UndoRedo {session} />
    <Menu label="Share" disabled={session.stale}>
      {#await loadShare() then { default: Share }}
        <Share {session} {onrefuse} {ondone} bind:wish>{@render shares()}</Share>
      {:catch}<NotLoaded what="The menu" />{/await}
    </Menu>
    {@render actions()}
  </div>
</div>
{#if refusal}<p class="error" role="alert">{refusal}</p>{/if}

<style>
  .toolbar,
  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 5px;
  }
  .title {
    position: relative;
    flex: 1 1 280px;
  }
  .title input {
    margin-left: -7px;
    padding: 0 6px;
    border-color: transparent;
    background: none;
    font-size: 20px;
    font-weight: 700;
    letter-spacing: -0.01em;
    text-overflow: ellipsis;
  }
  .title input:is(:hover, :focus) {
    border-color: var(--edge);
    background: var(--surface);
  }
  .title p {
    position: absolute;
    top: 0;
    right: 0;
    padding-block: 5px;
  }
  @media (max-width: 520px) {
    .tools {
      flex: 1;
      flex-wrap: nowrap;
      gap: 4px;
    }
    .tools > :global(*),
    .tools > :global(.menu > button) {
      flex: auto;
    }
    .tools > :global(.menu) {
      display: flex;
    }
    .tools > :global(:is(button, a)),
    .tools > :global(.menu > button) {
      gap: 3px;
      padding-inline: 4px;
      font-size: 13px;
    }
  }
</style>
