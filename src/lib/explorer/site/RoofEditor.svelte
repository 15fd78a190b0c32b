<script lang="ts">
  import { untrack } from 'svelte';
  import type { SiteAssessment } from '../../assessment/assess';
  import { boxAround, joined } from '../../look/labels';
  import Select from '../../look/Select.svelte';
  import { LIST_NAMES, partLabel } from '../../scenario/parts';
  import { radioLabel, type ListName } from '../../scenario/scenario';
  import { quote } from '../../scenario/text';
  import { planExtent } from '../../scene/site/plan';
  import type { Session } from '../../workbench/session.svelte';
  import Verdict from '../../workbench/verdict/Verdict.svelte';
  import AntennaPanel from './AntennaPanel.svelte';
  import { Camera } from './camera.svelte';
  import PartPanel from './PartPanel.svelte';
  import { boxOf, paintPicture } from './picture';
  import PicturePanel from './PicturePanel.svelte';
  import { Roof, type Tool } from './roof.svelte';
  import Stage from './Stage.svelte';
  import Toolbox from './Toolbox.svelte';
  import { Tracing } from './tracing.svelte';

  let { session, plan, onclose }: { session: Session; plan: string; onclose: () => void } = $props();
  const id = $props.id();

  const roof = new Roof(untrack(() => session));
  let camera = $state.raw(new Camera());
  const tracing = new Tracing(
    roof,
    untrack(() => camera),
  );
  untrack(() => (session.editing = 0));
  let snaps = $state(true);
  let refusal = $state('');
  let lengthText = $state('');
  let editor: HTMLElement;

  const { tool, path, draft, part, shaping } = $derived(roof);
  const KEYS = 'By keys: arrows aim, Enter clicks, Escape stops.';
  const advice = $derived.by(() => {
    const waiting = draft.radios[roof.unplaced];
    if (shaping)
      return path.length
        ? 'Click the next corner. The first or the last again closes the shape.'
        : `Click each corner, or drag a rectangle. ${KEYS}`;
    return {
      select: 'Click a shape to change it. Drag to pan, and scroll or pinch to zoom.',
      antenna: `Click where ${waiting ? quote(radioLabel(waiting, roof.unplaced)) : 'a new antenna'} stands.`,
      spots: 'Click a place to name: a hatch, a unit to service, a window.',
      scale: 'Click two points on the picture whose distance you know, far apart.',
    }[tool as Exclude<Tool, 'floors' | 'barriers'>];
  });
  const things = $derived<[string, string][]>([
    ['', 'Nothing'],
    ...draft.radios.map((radio, index): [string, string] => [`antenna ${index}`, radioLabel(radio, index)]),
    ...LIST_NAMES.flatMap((list) =>
      (draft[list] ?? []).map((one, index): [string, string] => [
        `${list} ${index}`,
        partLabel(list, one, index),
      ]),
    ),
    ...(draft.picture ? [['picture', 'The picture'] as [string, string]] : []),
  ]);
  const chosen = $derived(
    part
      ? `${part.list} ${part.index}`
      : roof.picked === 'antenna'
        ? `antenna ${session.selected}`
        : roof.picked === 'picture' && draft.picture
          ? 'picture'
          : '',
  );
  const problems = $derived(
    session.problems
      .filter(({ radio }) => roof.picked !== 'antenna' || radio !== session.selected)
      .slice(0, 3),
  );
  const underlay = $derived.by(() => {
    const [{ image, placing }, { view }] = [tracing, camera];
    const opacity = tool === 'scale' ? 1 : 0.45;
    return (
      image &&
      placing &&
      ((context: CanvasRenderingContext2D) => paintPicture(context, view, image, placing, opacity))
    );
  });

  function pick(value: string): void {
    const [what, index] = value.split(' ');
    roof.use('select');
    if (what === 'antenna') session.selected = Number(index);
    roof.picked =
      what === 'antenna' || what === 'picture'
        ? what
        : what
          ? { list: what as ListName, index: Number(index) }
          : undefined;
  }

  function showAll(): void {
    const assessment = session.assessment as SiteAssessment;
    const { image, placing } = tracing;
    const room = draft.floors?.length ? [] : [boxAround({ x: 0, y: 0 }, 1500, 1000)];
    camera.show(
      (image && placing ? [boxOf(placing, image)] : room).reduce(
        joined,
        planExtent(assessment, session.judgement.floor),
      ),
    );
  }

  const measured = $derived(camera.width > 0);
  $effect(() => {
    if (measured) untrack(showAll);
  });

  function use(next: Tool): void {
    roof.use(next);
    editor.querySelector<HTMLElement>('[role=application]')?.focus({ preventScroll: true });
  }

  function open(file: File): void {
    [refusal, lengthText] = ['', ''];
    tracing.open(file).catch((error: Error) => (refusal = error.message));
  }

  /** Any other file is the explorer's to open. */
  function ondropcapture(event: DragEvent): void {
    const [file] = event.dataTransfer?.files ?? [];
    if (!file?.type.startsWith('image/')) return;
    event.preventDefault();
    event.stopPropagation();
    open(file);
  }
</script>

<svelte:window {ondropcapture} />

<section aria-label="Site editor" bind:this={editor}>
  <div class="verdict"><Verdict {session} editable /></div>
  <div class="bar row spread">
    <Toolbox {roof} onuse={use} onpicture={open} />
    <div class="row">
      <label class="row"><input type="checkbox" bind:checked={snaps} />Snap</label>
      <button aria-label="Zoom out" onclick={() => camera.zoom(1 / 1.5)}>−</button>
      <button aria-label="Zoom in" onclick={() => camera.zoom(1.5)}>+</button>
      <button onclick={showAll}>Fit</button>
      {#if !session.stale}<a class="button" href={plan}>Safety plan</a>{/if}
      <button class="primary" onclick={onclose}>Done</button>
    </div>
  </div>
  <div class="advice row">
    {#if tool === 'scale' && path.length === 2}
      <label class="label" for="{id}-length">Their true distance</label>
      <input
        id="{id}-length"
        type="text"
        placeholder="such as 20 {roof.unit}"
        bind:value={lengthText}
        onkeydown={({ key }) => key === 'Enter' && (refusal = tracing.scale(lengthText))}
        {@attach (input) => void requestAnimationFrame(() => input.focus())}
      />
      <button class="primary" onclick={() => (refusal = tracing.scale(lengthText))}>Set the scale</button>
    {/if}
    <p class="hint" {id} aria-live="polite" hidden={tool === 'scale' && path.length === 2}>
      {roof.message || advice}
    </p>
    {#if shaping && path.length}
      <button onclick={() => (roof.path = path.slice(0, -1))}>Back</button>
      <button disabled={path.length < 3} onclick={() => roof.addShape(shaping, path)}>Close the shape</button>
    {/if}
  </div>
  <Stage {roof} bind:camera {snaps} {underlay} describedBy={id} />
  <div class="panel card">
    <Select inline label="Selected" options={things} value={chosen} onpick={pick} />
    {#if refusal || problems.length}
      <p class="error" role="alert">
        {[refusal, ...problems.map(({ message }) => message)].filter(Boolean).join('\n')}
      </p>
    {/if}
    {#key chosen}
      {#if part}
        <PartPanel {roof} {part} />
      {:else if roof.picked === 'antenna'}
        <AntennaPanel {session} />
      {:else if chosen && draft.picture}
        <PicturePanel {roof} picture={draft.picture} />
      {:else}
        <ol class="hint">
          <li>Drop in a floor plan or an aerial photograph, if you have one.</li>
          <li>Draw each floor that people can stand on, the top of a lift house too.</li>
          <li>Place the antennas. File, Paste table takes a whole schedule.</li>
          <li>Name the spots, fence the red zones, and print the safety plan.</li>
        </ol>
      {/if}
    {/key}
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template: auto auto auto max(320px, 62dvh) auto / minmax(0, 1fr);
    gap: 6px;
  }
  .bar,
  .bar .row {
    gap: 4px;
  }
  label.row {
    margin-right: 6px;
    font-size: 14px;
  }
  .advice {
    flex-wrap: nowrap;
    height: 34px;
    line-height: 1.15;
  }
  .advice p {
    flex: 1;
  }
  .advice input {
    width: 140px;
  }
  .advice button {
    min-height: 28px;
    white-space: nowrap;
  }
  .panel {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 5px;
    padding: 10px 12px;
  }
  ol {
    display: grid;
    gap: 6px;
    padding: 6px 0 0 18px;
  }
  @media (max-width: 599px) {
    .bar :global(:is(button, a)) {
      padding-inline: 8px;
      font-size: 13px;
    }
    .advice {
      height: 46px;
    }
  }
  @media (min-width: 1000px) and (min-height: 560px) {
    section {
      flex: 1;
      grid-template: auto auto auto minmax(0, 1fr) / minmax(0, 1fr) 332px;
      min-height: 0;
    }
    .verdict,
    .bar {
      grid-column: 1 / -1;
    }
    /* The drawing must not move under the pointer as the verdict's lines come and go. */
    .verdict {
      display: grid;
      min-height: 92px;
    }
    .panel {
      grid-area: 3 / 2 / 5;
      overflow-y: auto;
      scrollbar-width: thin;
    }
  }
</style>
