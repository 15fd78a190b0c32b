import type { Attachment } from 'svelte/attachments';
import type { Point } from '../physics/geometry';
import { intentOf } from './sideways';

interface Drag {
  /** Gets the pointer's place in the element's parent, in px. */
  start: (at: Point) => void;
  move: (at: Point) => void;
  end: () => void;
  /** For a thing that the page can be scrolled from. A finger then moves it only by setting out sideways. */
  sideways?: boolean;
}

/** Follows one pointer, with at most one `move` a frame. */
export function drag({ start, move, end, sideways }: Drag): Attachment<HTMLElement> {
  return (element) => {
    let held: { id: number; origin: DOMRect; from: Point; intent?: 'slide' | 'scroll' } | undefined;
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
      const origin = (element.parentElement ?? element).getBoundingClientRect();
      const intent = sideways && event.pointerType !== 'mouse' ? undefined : 'slide';
      held = { id: event.pointerId, origin, from: placeOf(event, origin), intent };
      element.setPointerCapture(event.pointerId);
      start(placeOf(event, held.origin));
    });
    listen('pointermove', (event) => {
      if (event.pointerId !== held?.id) return;
      if ((held.intent ??= intentOf(held.from, placeOf(event, held.origin))) !== 'slide') return;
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
