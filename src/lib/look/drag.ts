import type { Attachment } from 'svelte/attachments';
import type { Point } from '../physics/geometry';

interface Drag {
  /** Gets the pointer's place in the element's parent, in px. */
  start: (at: Point) => void;
  move: (at: Point) => void;
  end: () => void;
}

/** Follows one pointer, with at most one `move` a frame. */
export function drag({ start, move, end }: Drag): Attachment<HTMLElement> {
  return (element) => {
    let held: { id: number; origin: DOMRect } | undefined;
    let waiting: Point | undefined;
    let frame = 0;
    const placeOf = ({ clientX, clientY }: PointerEvent, { left, top }: DOMRect): Point => ({
      x: clientX - left,
      y: clientY - top,
    });
    const flush = (): void => {
      cancelAnimationFrame(frame);
      if (waiting) move(waiting);
      waiting = undefined;
    };
    const listening = new AbortController();
    const listen = (
      type: 'pointerdown' | 'pointermove' | 'pointerup' | 'lostpointercapture',
      handle: (event: PointerEvent) => void,
    ): void => element.addEventListener(type, handle, listening);
    const release = (event: PointerEvent): void => {
      if (event.pointerId !== held?.id) return;
      flush();
      held = undefined;
      end();
    };

    listen('pointerdown', (event) => {
      if (held || event.button !== 0) return;
      held = { id: event.pointerId, origin: (element.parentElement ?? element).getBoundingClientRect() };
      element.setPointerCapture(event.pointerId);
      start(placeOf(event, held.origin));
    });
    listen('pointermove', (event) => {
      if (event.pointerId !== held?.id) return;
      if (!waiting) frame = requestAnimationFrame(flush);
      waiting = placeOf(event, held.origin);
    });
    listen('pointerup', release);
    listen('lostpointercapture', release);
    return () => {
      listening.abort();
      cancelAnimationFrame(frame);
      if (held) end();
    };
  };
}

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The step that an arrow key asks for, a fifth as long with Shift. It takes the key from the page. */
export function arrowStep(event: KeyboardEvent): Point | undefined {
  const arrow = ARROWS[event.key];
  if (!arrow || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  event.preventDefault();
  return event.shiftKey ? { x: arrow.x / 5, y: arrow.y / 5 } : arrow;
}
