import type { Attachment } from 'svelte/attachments';

/** Gets how much to narrow the axis, about which x in px, and how far to shift it as a share of its width. */
type Zoom = (factor: number, aboutPx: number | undefined, shift: number) => void;

const KEYS: Record<string, [number, number]> = {
  '+': [1.5, 0],
  '=': [1.5, 0],
  '-': [1 / 1.5, 0],
  ArrowLeft: [1, -0.1],
  ArrowRight: [1, 0.1],
};

/** Zooms by Ctrl and the wheel, two fingers or keys. A plain wheel and one finger are left to the page. */
export function zoomable(zoom: Zoom, reset: () => void): Attachment<HTMLElement> {
  return (plot) => {
    const listening = new AbortController();
    const taking = { signal: listening.signal, passive: false };
    const left = (): number => plot.getBoundingClientRect().left;
    let fingers: { middle: number; apart: number } | undefined;
    plot.addEventListener(
      'wheel',
      (event) => {
        const { ctrlKey, metaKey, shiftKey, deltaX, deltaY, clientX } = event;
        if (!ctrlKey && !metaKey && !shiftKey) return;
        event.preventDefault();
        if (shiftKey) zoom(1, undefined, (deltaX || deltaY) / 1000);
        else zoom(1.004 ** -Math.max(-100, Math.min(100, deltaY)), clientX - left(), 0);
      },
      taking,
    );
    plot.addEventListener('touchstart', () => (fingers = undefined), taking);
    plot.addEventListener(
      'touchmove',
      (event) => {
        const [one, other] = event.touches;
        if (!other) return;
        event.preventDefault();
        const apart = Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);
        const middle = (one.clientX + other.clientX) / 2;
        if (fingers)
          zoom(apart / fingers.apart, middle - left(), (fingers.middle - middle) / plot.clientWidth);
        fingers = { middle, apart };
      },
      taking,
    );
    plot.addEventListener(
      'keydown',
      (event) => {
        const step = KEYS[event.key];
        if (
          !(event.target instanceof SVGElement) ||
          event.ctrlKey ||
          event.metaKey ||
          event.altKey ||
          !(step || event.key === '0')
        )
          return;
        event.preventDefault();
        if (step) zoom(step[0], undefined, step[1]);
        else reset();
      },
      taking,
    );
    return () => listening.abort();
  };
}

/** The ends of an axis after a zoom. */
export function zoomed(
  scale: { range(): number[]; invert(px: number): number },
  ...[factor, aboutPx, shift]: Parameters<Zoom>
): number[] {
  const [left, right] = scale.range();
  const about = aboutPx ?? (left + right) / 2;
  return [left, right].map((px) => scale.invert(about + (px - about) / factor + shift * (right - left)));
}
