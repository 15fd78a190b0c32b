<script lang="ts">
  import Select from '../../look/Select.svelte';
  import { inputsFor, OFFERED, type Display } from '../../scenario/display';
  import { KEY_WORDS } from '../../wording/keys';
  import { HEIGHTS, type FORMS, type Form } from './snippets';

  interface Props {
    kind: (typeof FORMS)[Form]['kind'];
    /** Whether the scenario has antennas that a reader could move. */
    mounted: boolean;
    display: Display;
    width: number;
    height: number;
  }

  let { kind, mounted, display = $bindable(), width = $bindable(), height = $bindable() }: Props = $props();

  const pixels = (values: number[]): [string, string][] => values.map((px) => [String(px), `${px} px`]);
  const show = (changes: Display): void => void (display = { ...display, ...changes });
  const offered: readonly string[] = $derived(display.inputs ?? [...inputsFor(display), 'antennas']);
  const choices = $derived(OFFERED.filter((input) => mounted || input !== 'antennas'));

  function offer(input: string, wanted: boolean): void {
    const inputs = choices.filter((other) => (other === input ? wanted : offered.includes(other)));
    const isUsual = !mounted && inputs.join() === inputsFor({ view: display.view }).join();
    show({ inputs: isUsual ? undefined : inputs });
  }
</script>

<div class="pairs">
  <Select
    label="View"
    options={[
      ['all', kind === 'picture' ? 'Usual' : 'Scene, curve'],
      ['curve', 'Curve'],
      ['desk', 'Desk or site'],
      ['limits', 'Limits'],
      ['sweep', 'Sweep'],
    ]}
    value={display.view ?? 'all'}
    onpick={(view) => show({ view })}
  />
  <Select
    label="Theme"
    options={[
      ['auto', 'Automatic'],
      ['light', 'Light'],
      ['dark', 'Dark'],
    ]}
    value={display.theme ?? 'auto'}
    onpick={(theme) => show({ theme })}
  />
  {#if kind === 'frame' || kind === 'picture'}
    <Select
      label="Width"
      options={pixels([360, 720, 960])}
      value={String(width)}
      onpick={(px) => (width = Number(px))}
    />
  {/if}
  {#if kind === 'frame'}
    <Select
      label="Height"
      options={pixels(HEIGHTS)}
      value={String(height)}
      onpick={(px) => (height = Number(px))}
    />
  {/if}
</div>
{#if kind !== 'picture'}
  <fieldset>
    <legend class="label">Readers may change</legend>
    {#each choices as input (input)}
      <label>
        <input
          type="checkbox"
          checked={offered.includes(input)}
          onchange={(event) => offer(input, event.currentTarget.checked)}
        />
        {input === 'antennas' ? input : KEY_WORDS[input].label.toLowerCase()}
      </label>
    {/each}
  </fieldset>
{/if}

<style>
  .pairs {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px 12px;
  }
  fieldset {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 12px;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
  }
  label {
    display: flex;
    align-items: center;
    gap: 5px;
    font-size: 14px;
  }
</style>
