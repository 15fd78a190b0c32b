<script lang="ts">
  import { intentOf } from '../../look/sideways';
  import type { Slider } from './sliders';

  interface Props {
    label: string;
    text: string;
    slider: Slider;
    onedit: (text: string) => void;
    onslide: (sliding: boolean) => void;
  }

  let { label, text, slider, onedit, onslide }: Props = $props();

  /** A browser moves the thumb as soon as a finger lands. That waits here until it is plain what the finger means. */
  let finger: { intent?: 'slide' | 'scroll'; asked?: number } | undefined;

  function oninput({ currentTarget: range }: { currentTarget: HTMLInputElement }): void {
    if (!finger || finger.intent === 'slide') return onedit(slider.textAt(range.valueAsNumber));
    finger.asked = range.valueAsNumber;
    range.valueAsNumber = slider.position;
  }

  function onpointerdown({ pointerType, screenX, screenY }: PointerEvent): void {
    const own: typeof finger = (finger = pointerType === 'mouse' ? undefined : {});
    const ended = new AbortController();
    const listen = (type: string, handle: (event: PointerEvent) => void): void =>
      addEventListener(type, (event) => handle(event as PointerEvent), {
        capture: true,
        signal: ended.signal,
      });
    const end = (): void => {
      ended.abort();
      onslide(false);
      setTimeout(() => finger === own && (finger = undefined));
    };
    listen('pointermove', (to) => {
      if (own) own.intent ??= intentOf({ x: screenX, y: screenY }, { x: to.screenX, y: to.screenY });
    });
    listen('pointerup', () => {
      // A tap.
      if (own?.asked !== undefined && !own.intent) onedit(slider.textAt(own.asked));
      end();
    });
    listen('pointercancel', () => (own && pointerType === 'touch' ? (own.intent = 'scroll') : end()));
    for (const type of ['touchend', 'touchcancel']) listen(type, end);
    onslide(true);
  }
</script>

<input
  type="range"
  aria-label="{label} slider"
  aria-valuetext={text}
  max={slider.steps}
  value={slider.position}
  {oninput}
  {onpointerdown}
/>

<style>
  input {
    display: block;
    contain: size layout;
    touch-action: pan-y pinch-zoom;
  }
</style>
