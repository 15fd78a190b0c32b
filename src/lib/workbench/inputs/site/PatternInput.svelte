<script lang="ts">
  import { decode } from '../../../scenario/decode';
  import { InputError } from '../../../scenario/input-error';
  import { checkPatternSize, readMsi } from '../../../scenario/msi';
  import { gainIn, readPattern } from '../../../scenario/pattern';
  import { quote } from '../../../scenario/text';
  import type { Session } from '../../session.svelte';
  import PolarCut from './PolarCut.svelte';
  import { editRadio } from '../radio-edits';
  import { withoutPattern, withPattern } from './antenna-edits';

  let { session }: { session: Session } = $props();

  let chooser: HTMLInputElement;
  let refusal = $state('');
  const radio = $derived(session.form.radios[session.selected]);
  const text = $derived(radio.pattern);
  const pattern = $derived(text === undefined ? undefined : readPattern(text));
  const gain = $derived(gainIn(text));
  const problem = $derived(refusal || session.problemWith('pattern', session.selected)?.message);

  async function chosen(): Promise<void> {
    const [file] = chooser.files ?? [];
    refusal = '';
    try {
      if (!file) return;
      checkPatternSize(file.size);
      const cuts = readMsi(decode(new Uint8Array(await file.arrayBuffer())));
      editRadio(session, (own) => withPattern(own, cuts, file.name));
    } catch (error) {
      if (!(error instanceof InputError || error instanceof DOMException)) throw error;
      refusal = `${quote(file.name)} was not used.\n${error.message}`;
    } finally {
      chooser.value = '';
    }
  }
</script>

<div class="stack" role="group" aria-label="Pattern">
  <div class="row">
    <input type="file" hidden accept=".msi,.pln,.prn,.txt" bind:this={chooser} onchange={chosen} />
    <button title="A maker’s MSI (Planet) file" onclick={() => chooser.click()}>Use a pattern file</button>
    {#if pattern}<button onclick={() => editRadio(session, withoutPattern)}>Drop the pattern</button>{/if}
    {#if gain && gain !== radio.gain}
      <button onclick={() => session.enter({ gain }, true)}>Use its gain, {gain}</button>
    {/if}
  </div>
  {#if problem}<p class="error" role="alert">{problem}</p>{/if}
  {#if pattern}
    {#if radio['pattern-name']}<p class="hint">From <b>{radio['pattern-name']}</b></p>{/if}
    {#if parseFloat(radio['beam-tilt'] ?? '')}
      <p class="note">
        Your beam tilt of {radio['beam-tilt']} is set aside, since a pattern holds its own. Check that this is the
        file for that tilt.
      </p>
    {/if}
    <div class="cuts">
      <PolarCut title="From above" rows={pattern.horizontal} start={-90} />
      <PolarCut title="From the side" rows={pattern.vertical} start={0} />
    </div>
    <p class="hint">
      {pattern.frequencyMHz ? `For ${pattern.frequencyMHz} MHz. ` : ''}Rings are 10 dB apart. The beam should
      follow the arrow, and any electrical tilt is already in it.
    </p>
  {/if}
</div>

<style>
  .stack {
    gap: 4px;
  }
  button {
    min-height: 28px;
    font-size: 13px;
  }
  .cuts {
    display: flex;
    justify-content: space-around;
  }
  p {
    font-size: 12px;
  }
</style>
