<script lang="ts">
  import NotLoaded from '../../look/NotLoaded.svelte';
  import { tick } from 'svelte';
  import { MAX_RADIOS } from '../../scenario/scenario';
  import type { Session } from '../session.svelte';
  import Input from './Input.svelte';
  import MoreInputs from './MoreInputs.svelte';
  import OtherProblems from './OtherProblems.svelte';
  import { isExample } from '../../scenario/presets';
  import { addRadio } from './radio-edits';
  import RadioActions from './RadioActions.svelte';
  import RadioList from './RadioList.svelte';
  import Rules from './Rules.svelte';

  import FloorInputs from './site/FloorInputs.svelte';
  import { MAIN_INPUTS } from '../../scenario/display';
  import TextInput from './TextInput.svelte';

  let { session }: { session: Session } = $props();

  const SITE_INPUTS = ['frequency', 'power', 'gain'] as const;
  const count = $derived(session.fields.radios.length);
  const onSite = $derived(session.fields.placement === 'site');
  let addButton: HTMLButtonElement;
  let inputs: HTMLElement;

  async function add(): Promise<void> {
    addRadio(session);
    await tick();
    inputs.querySelector('input')?.focus();
  }

  const load = (): Promise<typeof import('./site/AntennaInputs.svelte')> =>
    import('./site/AntennaInputs.svelte');
</script>

<section class="card" aria-label="Inputs">
  <div class="scroller">
    <div class="radios">
      <div class="row spread">
        <h2>{count > 1 ? 'Radios, and their shares' : 'Radio'}</h2>
        <button bind:this={addButton} disabled={count >= MAX_RADIOS} onclick={add}>Add radio</button>
      </div>
      {#if count > 1}
        <RadioList {session} />
        <RadioActions {session} onremoved={() => addButton.focus()} />
      {/if}
      {#if isExample(session.fields.radios[session.selected])}
        <p class="note">These are example figures. Enter the radio’s own.</p>
      {/if}
      <OtherProblems {session} />
    </div>
    <div class="group" class:close={count > 1 || onSite} bind:this={inputs}>
      {#if count > 1}<TextInput {session} key="name" />{/if}
      {#if onSite}
        {#each SITE_INPUTS as key (key)}<Input {session} {key} quiet plain={key !== 'power'} />{/each}
        {#await load() then { default: AntennaInputs }}
          <AntennaInputs {session} />
        {:catch}<NotLoaded what="The antenna’s inputs" />{/await}
        <Input {session} key="duty" quiet plain />
      {:else}
        {#each MAIN_INPUTS as key (key)}<Input {session} {key} quiet={count > 1} />{/each}
      {/if}
    </div>
    <MoreInputs {session} />
    {#if onSite}
      <h2>The site</h2>
      <div class="group close">
        <FloorInputs {session} />
        <Input {session} key="distance" />
      </div>
    {/if}
    <div class="group rules"><Rules {session} /></div>
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
    overflow: hidden;
  }
  .scroller {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 8px;
    overflow-y: auto;
    padding: 8px 14px;
    scrollbar-width: thin;
    /* A shadow at the lower edge while there is more to scroll to. */
    background:
      linear-gradient(transparent, var(--surface) 60%) bottom / 100% 36px no-repeat local,
      linear-gradient(transparent, var(--line)) bottom / 100% 14px no-repeat;
  }
  .radios {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
  h2 {
    font-size: 15px;
  }
  button {
    min-height: 28px;
    font-size: 13px;
  }
  .group {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 290px), 1fr));
    gap: 9px 28px;
  }
  .close {
    row-gap: 3px;
  }
  .note {
    padding: 3px 8px;
    font-size: 12px;
  }
  .rules {
    row-gap: 5px;
    margin-top: 4px;
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }
</style>
