<script lang="ts">
  const DISC = 'M1 12a11 11 0 1 0 22 0 11 11 0 1 0-22 0';

  /** Each state has its own outline and its own mark, so that colour never carries it alone. */
  const PATHS = {
    within: [DISC, 'M7 12.5l3.5 3.5 6.5-7.5'],
    doubt: [
      'M10.6 .6a2 2 0 0 1 2.8 0l10 10a2 2 0 0 1 0 2.8l-10 10a2 2 0 0 1-2.8 0l-10-10a2 2 0 0 1 0-2.8z',
      'M9.2 9.6a2.8 2.8 0 1 1 4.2 2.4c-.9.5-1.4 1-1.4 1.8M12 17.4v.1',
    ],
    over: ['M8 1h8l7 7v8l-7 7H8l-7-7V8z', 'M12 6.5v7M12 17.4v.1'],
    pending: [DISC, 'M7.5 12h.1M12 12h.1M16.5 12h.1'],
    stale: [DISC, 'M7.5 12h9'],
  };

  let { state }: { state: keyof typeof PATHS } = $props();
</script>

<svg viewBox="0 0 24 24" aria-hidden="true">
  <path d={PATHS[state][0]} />
  <path d={PATHS[state][1]} />
</svg>

<style>
  svg {
    display: block;
    fill: currentcolor;
    forced-color-adjust: none;
  }
  path + path {
    fill: none;
    stroke: var(--surface);
    stroke-width: 2.2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
