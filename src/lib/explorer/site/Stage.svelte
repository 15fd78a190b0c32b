<script lang="ts">
  import type { SiteAssessment } from '../../assessment/assess';
  import { arrowStep } from '../../look/drag';
  import { paced } from '../../look/steady.svelte';
  import { getTheme } from '../../look/theme';
  import { clamp } from '../../physics/antennas/model';
  import { distanceBetween, edgesOf, gapToEdge, minus, type Point } from '../../physics/geometry';
  import { planGrips } from '../../scene/site/handles';
  import { paintPlanMap } from '../../scene/site/plan';
  import { paintPlanThings } from '../../scene/site/plan-things';
  import type { SiteFrame } from '../../scene/site/site-frame';
  import SitePane from '../../scene/site/SitePane.svelte';
  import { toPixels, toPlace } from '../../scene/view';
  import { polygonArea, polygonContains } from 'd3';
  import type { Camera } from './camera.svelte';
  import { gestures } from './gestures';
  import Grips from './Grips.svelte';
  import { cornersOf, type Picked, type Roof } from './roof.svelte';
  import Sketch from './Sketch.svelte';
  import { gridStep, snapped } from './snap';

  interface Props {
    roof: Roof;
    camera: Camera;
    snaps: boolean;
    underlay?: SiteFrame['underlay'];
    describedBy: string;
  }

  let { roof, camera = $bindable(), snaps, underlay, describedBy }: Props = $props();
  const theme = getTheme();

  const REACH_PX = 14;
  const EDGE_PX = 30;
  const { session, tool, path, shaping } = $derived(roof);
  const { view } = $derived(camera);
  /** Where the next tap or Enter would land. */
  let cursor = $state.raw<Point>();
  let rectangle = $state.raw<Point[]>();
  let moving = $state(false);
  let settling: ReturnType<typeof setTimeout>;

  const frame: SiteFrame = $derived({
    assessment: session.assessment as SiteAssessment,
    view,
    palette: theme.palette,
    system: session.system,
    selected: session.shown,
    live: true,
    fixed: tool !== 'select',
    underlay,
  });
  const recent = paced(
    () => frame.assessment,
    () => session.busy,
  );
  const shapes = $derived(
    (['barriers', 'floors'] as const).flatMap((list) =>
      (roof.draft[list] ?? []).map((part, index) => ({ list, index, corners: cornersOf(part) })),
    ),
  );

  function snap(px: Point, before = path, own?: Point): Point {
    const place = toPlace(view, px);
    const others = shapes
      .flatMap(({ corners }) => corners)
      .filter((corner) => !own || distanceBetween(corner, own) > 0);
    return snaps && tool !== 'scale' ? snapped(place, view.scale, session.system, others, before) : place;
  }

  /** A barrier by its line, or else the smallest floor. */
  function shapeAt(place: Point): Picked | undefined {
    const ring = (corners: Point[]): [number, number][] => corners.map(({ x, y }) => [x, y]);
    const sized = shapes.filter(({ corners }) => corners.length > 2);
    const size = ({ corners }: (typeof shapes)[number]): number => Math.abs(polygonArea(ring(corners)));
    const found =
      sized.find(({ corners }) =>
        edgesOf(corners).some((edge) => gapToEdge(edge, place) * view.scale < REACH_PX / 2),
      ) ??
      sized
        .filter(({ corners }) => polygonContains(ring(corners), [place.x, place.y]))
        .sort((a, b) => size(a) - size(b))[0];
    return found && { list: found.list, index: found.index };
  }

  function act(place: Point): void {
    const isAt = (corner?: Point): boolean =>
      Boolean(corner && distanceBetween(corner, place) * view.scale < REACH_PX / 3);
    if (tool === 'antenna') roof.placeAntenna(place);
    else if (tool === 'spots') roof.add('spots', [{ position: roof.place(place) }], 'name');
    else if (tool === 'scale') roof.path = [...(path.length < 2 ? path : []), place];
    else if (!shaping) roof.picked = shapeAt(place);
    else if (!isAt(path[0]) && !isAt(path.at(-1))) roof.path = [...path, place];
    else if (path.length > 2) roof.addShape(shaping, path);
  }

  /** The heat map is rough until the view has come to rest. */
  function stir(): void {
    moving = true;
    clearTimeout(settling);
    settling = setTimeout(() => (moving = false), 200);
  }

  const follow = gestures({
    hover: (at) => (cursor = tool === 'select' ? undefined : snap(at)),
    tap: (at) => act((cursor = tool === 'select' ? toPlace(view, at) : snap(at))),
    drag(from, to) {
      if (!shaping || path.length) return false;
      const [a, b] = [snap(from), (cursor = snap(to))];
      rectangle = [a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }];
      return true;
    },
    end(whole) {
      const [a, , b] = rectangle ?? [];
      if (whole && shaping && rectangle && a.x !== b.x && a.y !== b.y) roof.addShape(shaping, rectangle);
      rectangle = undefined;
    },
    pan: (by) => (stir(), camera.pan(by)),
    zoom: (factor, at) => (stir(), camera.zoom(factor, at)),
  });

  function step(arrow: Point): void {
    const cm = gridStep(view.scale, session.system);
    if (tool === 'select') return camera.pan({ x: -40 * arrow.x, y: -40 * arrow.y });
    const from = cursor ?? snap({ x: view.width / 2, y: view.height / 2 });
    cursor = { x: from.x + cm * arrow.x, y: from.y + cm * arrow.y };
    const at = toPixels(view, cursor);
    const inSight = {
      x: clamp(at.x, EDGE_PX, view.width - EDGE_PX),
      y: clamp(at.y, EDGE_PX, view.height - EDGE_PX),
    };
    if (distanceBetween(at, inSight)) camera.pan(minus(inSight, at));
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const [arrow, { key, ctrlKey, metaKey }] = [arrowStep(event), event];
    const takesBack = path.length > 0 && (key === 'Backspace' || ((ctrlKey || metaKey) && key === 'z'));
    if (arrow) step(arrow);
    else if (takesBack) roof.path = path.slice(0, -1);
    else if (ctrlKey || metaKey) return;
    else if (key === 'Enter' || key === ' ')
      act((cursor ??= snap({ x: view.width / 2, y: view.height / 2 })));
    else if (key === 'Escape') roof.use('select');
    else if (key === 'Delete' && roof.part) roof.remove(roof.part);
    else if ('+=-'.includes(key)) camera.zoom(key === '-' ? 1 / 1.5 : 1.5);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class="stage card"
  class:drawing={tool !== 'select'}
  role="application"
  aria-label="Drawing"
  aria-describedby={describedBy}
  tabindex="0"
  bind:clientWidth={camera.width}
  bind:clientHeight={camera.height}
  {onkeydown}
  {@attach follow}
>
  {#if view.width}
    <div class="pane">
      <SitePane
        label="Site from above"
        {frame}
        gripsOf={(now) => (tool === 'select' ? planGrips(now) : [])}
        back={(context, hurried) =>
          paintPlanMap(
            context,
            {
              assessment: recent.current,
              view,
              palette: theme.palette,
              system: session.system,
              selected: 0,
              live: true,
              underlay,
            },
            hurried ?? (moving || session.busy),
          )}
        front={(context, over) => paintPlanThings(context, frame, over, session.judgement)}
        gesture={session.gesture}
        onmove={(scenario, thing) => session.move(scenario, `move ${thing}`)}
        ondrag={(now) => session.hold('drag', now)}
        onpick={(radio) => ([session.selected, roof.picked] = [radio, 'antenna'])}
      />
    </div>
    <Sketch
      {view}
      system={session.system}
      grid={snaps && tool !== 'scale' && (tool !== 'select' || Boolean(roof.part))}
      cursor={tool === 'select' ? undefined : cursor}
      closed={Boolean(rectangle) || tool === 'select'}
      corners={rectangle ?? (tool === 'select' ? cornersOf(roof.part?.fields ?? {}) : path)}
      follows={Boolean(shaping && !rectangle) || (tool === 'scale' && path.length === 1)}
      measured={tool !== 'scale'}
    />
    {#if tool === 'select'}<Grips {roof} {view} {snap} {describedBy} />{/if}
  {/if}
</div>

<style>
  .stage {
    position: relative;
    overflow: hidden;
    min-height: 0;
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  .drawing {
    cursor: crosshair;
  }
  .pane {
    position: absolute;
    inset: 0;
  }
</style>
