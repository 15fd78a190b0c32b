<script lang="ts">
  import { untrack } from 'svelte';
  import { percent } from '../../../wording/format';
  import { drag } from '../../../look/drag';
  import Toggle from '../../../look/Toggle.svelte';
  import { dutyInWindow } from '../../../physics/averaging';
  import { worked } from '../devices';
  import type { TimelineTask } from '../lesson';

  let { task }: { task: TimelineTask } = $props();
  const id = $props.id();

  const MINUTES = 40;
  const STEP = 0.5;
  let span = $state<'6' | '30'>('6');
  let wanted = $state(untrack(() => task.startMinutes));
  let width = $state(1);

  const length = $derived(Number(span));
  const start = $derived(Math.max(0, Math.min(MINUTES - length, wanted)));
  const period = $derived(task.pattern.onMinutes + task.pattern.offMinutes);
  const bursts = $derived(Array.from({ length: Math.ceil(MINUTES / period) }, (_, index) => index * period));
  const share = (minutes: number): string => `${(100 * minutes) / MINUTES}%`;
  const dutyFrom = (minute: number): number => dutyInWindow(task.pattern, minute, length);

  /** Each window is assessed under the limit that it belongs to. */
  const ratioFrom = (minute: number): number =>
    dutyFrom(minute) &&
    worked({
      ...task.device,
      environment: span === '6' ? 'controlled' : 'uncontrolled',
      radios: task.device.radios.map((radio) => ({ ...radio, duty: `${100 * dutyFrom(minute)}%` })),
    }).ratio;

  export function shortfall(): string {
    if (span !== '6') return 'Every 30-minute window catches the same here. Go back to the short one.';
    return ratioFrom(start) >= ratioFrom(0) * (1 - 1e-9)
      ? ''
      : `Another window catches more than ${percent(dutyFrom(start))}.`;
  }

  let grip = 0;
  const slide = drag({
    start: ({ x }) => (grip = start - (x / width) * MINUTES),
    move: ({ x }) => (wanted = Math.round(((x / width) * MINUTES + grip) / STEP) * STEP),
    end: () => (wanted = start),
  });
</script>

<div class="card padded stack">
  <Toggle
    label="Averaging time"
    options={{ '6': '6 min, controlled', '30': '30 min, uncontrolled' }}
    value={span}
    onpick={(picked) => (span = picked)}
  />
  <p>
    <b>Duty cycle in this window: {percent(dutyFrom(start))}</b>, which gives {percent(ratioFrom(start))} of the
    limit at {task.device.distance}
  </p>
  <div
    class="picture"
    role="img"
    aria-label="A timeline of bursts, with the window from minute {start} to {start + length}"
  >
    <div class="track" bind:clientWidth={width}>
      {#each bursts as minute (minute)}<i
          style:left={share(minute)}
          style:width={share(task.pattern.onMinutes)}
        ></i>{/each}
      <div class="window" style:left={share(start)} style:width={share(length)} {@attach slide}>
        {span} min
      </div>
    </div>
    <div class="row spread hint">
      {#each [0, 10, 20, 30] as minute (minute)}<span>{minute}</span>{/each}<span>{MINUTES}</span>
    </div>
    <p class="hint">Minutes. The bars show when it transmits.</p>
  </div>
  <div>
    <label class="label" for={id}>Start of the window</label>
    <input
      {id}
      type="range"
      min="0"
      max={MINUTES - length}
      step={STEP}
      value={start}
      aria-valuetext="minute {start}, duty cycle {percent(dutyFrom(start))}"
      oninput={(event) => (wanted = event.currentTarget.valueAsNumber)}
    />
  </div>
</div>

<style>
  .card > :global([role='group']) {
    justify-self: start;
  }
  .track {
    position: relative;
    height: 120px;
    border-bottom: 1px solid var(--edge);
  }
  i {
    position: absolute;
    bottom: 0;
    height: 70px;
    border-radius: 3px 3px 0 0;
    background: var(--over);
  }
  .window {
    position: absolute;
    inset-block: 0;
    padding-top: 8px;
    border: 2px solid var(--accent);
    border-radius: 8px 8px 0 0;
    background: color-mix(in srgb, var(--accent) 14%, transparent);
    font-size: 13px;
    font-weight: 600;
    text-align: center;
    cursor: grab;
    touch-action: none;
  }
  .picture p {
    text-align: center;
  }
</style>
