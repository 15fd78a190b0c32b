<script lang="ts">
  import Select from '../../look/Select.svelte';
  import { inputsFor, MAIN_INPUTS, type Display, type MainInput } from '../../scenario/display';
  import { GLOSSARY } from '../../wording/glossary';
  import type { FORMS, Form } from './snippets';

  interface Props {
    kind: (typeof FORMS)[Form]['kind'];
    /** Whether the scenario has antennas that a reader could move. */
    mounted: boolean;
    display: Display;
    size: { width: number; height: number };
  }

  let { kind, mounted, display = $bindable(), size = $bindable() }: Props = $props();

  const pixels = (values: number[]): [string, string][] => values.map((px) => [String(px), `${px} px`]);
  const show = (changes: Display): void => void (display = { ...display, ...changes });
  const offered = $derived(inputsFor(display));

  function offer(input: MainInput, wanted: boolean): void {
    const inputs = MAIN_INPUTS.filter((other) => (other === input ? wanted : offered.includes(other)));
    const isUsual = !mounted && inputs.join() === inputsFor({ view: display.view }).join();
    show({
      inputs: isUsual
        ? undefined
        : [...inputs, ...(display.inputs?.filter((own) => own === 'antennas') ?? [])],
    });
  }
</script>

<div class="pairs">
  <Select
    label="View"
    options={[
      ['all', kind === 'picture' ? 'Usual' : 'Scene and curve'],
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
      value={String(size.width)}
      onpick={(px) => (size = { ...size, width: Number(px) })}
    />
  {/if}
  {#if kind === 'frame'}
    <Select
      label="Height"
      options={pixels([300, 400, 500, 640, 800])}
      value={String(size.height)}
      onpick={(px) => (size = { ...size, height: Number(px) })}
    />
  {/if}
</div>
{#if kind !== 'picture'}
  <fieldset>
    <legend class="label">Readers may change</legend>
    {#each MAIN_INPUTS as input (input)}
      <label>
        <input
          type="checkbox"
          checked={offered.includes(input)}
          onchange={(event) => offer(input, event.currentTarget.checked)}
        />
        {GLOSSARY[input].term.toLowerCase()}
      </label>
    {/each}
    {#if mounted}
      <label>
        <input
          type="checkbox"
          checked={display.inputs?.includes('antennas') ?? true}
          onchange={(event) =>
            show({ inputs: event.currentTarget.checked ? [...offered, 'antennas'] : [...offered] })}
        />
        antennas
      </label>
    {/if}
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
