<script lang="ts">
  import { SIGN_COLOURS } from '../../../look/sign-colours';
  import { CATEGORIES } from '../../../wording/site';
  import { fill } from '../../../scenario/text';
  import { getWords } from '../words';
  import type { Category } from '../../../assessment/result-types';

  let { sign, colourOf = sign }: { sign: Category; colourOf?: Category } = $props();

  const { signs } = getWords().voice.text;
  /** The English word is what hangs on a roof, so its meaning stands beside it. */
  const [word, meaning] = $derived([CATEGORIES[sign].sign, signs.words[sign - 1]]);
  const { paper, ink } = SIGN_COLOURS;
  const [band, letters] = $derived(SIGN_COLOURS.bands[colourOf - 1]);
</script>

<svg
  viewBox="0 0 120 120"
  role="img"
  aria-label={fill(signs.shows, {
    word: meaning ? `${word} (${meaning})` : word,
    colour: signs.colours[colourOf - 1],
  })}
  text-anchor="middle"
>
  <rect x="4" y="3" width="112" height="114" rx="6" fill={paper} stroke={ink} />
  <rect x="8" y="7" width="104" height="26" rx="3" fill={band} />
  <text
    x="60"
    y={meaning ? 19 : 25}
    font-size={sign === 1 || meaning ? 13 : 16}
    font-weight="700"
    fill={letters}
    lang="en"
  >
    {word}
  </text>
  {#if meaning}<text x="60" y="30.500" font-size="11" font-weight="700" fill={letters}>{meaning}</text>{/if}
  <g fill="none" stroke={ink} stroke-width="2" stroke-linecap="round" stroke-linejoin="round">
    {#if sign > 1}<path d="M60,38L91,88H29Z" />{/if}
    <path d="M55,84l5,-16l5,16M54,62q-4,5 0,10M66,62q4,5 0,10M50,60q-5,7 0,14M70,60q5,7 0,14" />
  </g>
  <text x="60" y="101" font-size="10.500" fill={ink}>{signs.subject}</text>
  <text x="60" y="112.500" font-size="9" font-style="italic" fill={ink}>{signs.example}</text>
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    max-height: 100%;
    forced-color-adjust: none;
  }
</style>
