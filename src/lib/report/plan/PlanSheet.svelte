<script lang="ts">
  import Themed from '../../look/Themed.svelte';
  import type { Category } from '../../assessment/result-types';
  import { fill, shorten } from '../../scenario/text';
  import type { LengthSystem } from '../../scenario/units';
  import { keepOutDistance, length } from '../../wording/format';
  import { CATEGORIES } from '../../wording/site';
  import Code from './Code.svelte';
  import { inWords, letterOf, MOST_LISTED } from './site-paint';
  import { byGravity, type SitePlan } from './site-plan';
  import SiteMap from './SiteMap.svelte';
  import { PLAN_WORDS, type PlanLanguage } from './words';

  interface Props {
    plan: SitePlan;
    lang: PlanLanguage;
    system: LengthSystem;
    contact: string;
    date: string;
    /** Of the live link, if a code can hold it. */
    address?: string;
  }

  let { plan, lang, system, contact, date, address }: Props = $props();

  /** The map is this many px wide, on a sheet that fits both A4 and Letter. */
  const MAP = { width: 700, height: 550 };
  /** Long lists take their room from the map, so that the words stay large enough to read. */
  const mapHeight = $derived(
    MAP.height - Math.min(130, 16 * Math.max(0, plan.antennas.length - 4, 2 * plan.spots.length - 4)),
  );
  const words = $derived(PLAN_WORDS[lang]);
  const { judgement } = $derived(plan);
  const far = (cm: number): string => inWords(keepOutDistance(cm, system), words);

  /** Where not all fit, those that matter most are listed. */
  function listed<T>(all: T[], order: number[]): { shown: (T & { index: number })[]; rest: T[] } {
    const ranked = order.map((index) => ({ ...all[index], index }));
    return {
      shown: ranked.slice(0, MOST_LISTED).sort((a, b) => a.index - b.index),
      rest: ranked.slice(MOST_LISTED),
    };
  }
  const isWithin = (spot: number): number => Number(plan.spots[spot].state === 'within');
  const spots = $derived(
    listed(
      plan.spots,
      [...plan.spots.keys()].sort((a, b) => isWithin(a) - isWithin(b)),
    ),
  );
  const antennas = $derived(listed(plan.antennas, byGravity(plan)));
  const reachOf = ({ cm, inside }: SitePlan['antennas'][number]): string =>
    cm ? far(cm) : inside ? words.inside : words.none;
  /** The category of each kind of sign on the map. */
  const signed = $derived(
    [...new Set(plan.barriers.flatMap(({ signed, category }) => (signed ? [category] : [])))].sort(),
  );

  function signFor(number?: Category): string {
    if (!number || number < 2) return words.anySign;
    const meaning = words.meanings[number - 1];
    return fill(words.category, { sign: CATEGORIES[number].sign + (meaning && ` (${meaning})`), number });
  }

  /** The words shrink until they are all on the one page. */
  function fitting(notes: HTMLElement): void {
    void [plan, lang, system, contact, address];
    for (let points = 10; points >= 4; points -= 0.5) {
      notes.style.fontSize = `${points}pt`;
      if (notes.scrollHeight <= notes.clientHeight) break;
    }
  }
</script>

<Themed theme="light">
  <article {lang}>
    <header>
      <div class="row spread">
        <p>{words.kind}</p>
        <p>{words.date}: {shorten(date, 40)}</p>
      </div>
      <h1>{shorten(judgement.scenario.title || words.kind, 60)}</h1>
      <p class="state" role="status" data-state={judgement.state}>{words.states[plan.state]}</p>
    </header>
    <SiteMap {plan} {system} {words} width={MAP.width} height={mapHeight} />
    <div class="notes" {@attach fitting}>
      <div>
        <p>{words.about} <b>{fill(words.always, { keep: far(judgement.keepCm) })}</b></p>
        {#if plan.spots.length}<h2>{words.spots}</h2>{/if}
        {#each spots.shown as { name, level, state, operators, index } (index)}
          <p>
            <i class="spot">{letterOf(index)}</i>
            <b>
              {shorten(name || `${words.spot} ${index + 1}`, 40)}{(level &&
                ` (${inWords(length(level, system), words)})`) ||
                ''}.
            </b>
            {words.at[state]}
            {#if operators.some(Boolean)}
              {fill(words.operators, {
                names: operators.map((one) => shorten(one || words.unnamed, 30)).join(', '),
              })}
            {/if}
          </p>
        {/each}
        {#if spots.rest.length}<p>
            <b>{fill(words.others, { count: spots.rest.length })}.</b>
            {words.otherSpots}
          </p>{/if}
        <h2>{words.contact}</h2>
        <p class="contact" class:blank={!contact}>{shorten(contact, 400)}</p>
      </div>
      <div>
        {#if plan.state !== 'unknown'}
          <h2>{words.antennas}</h2>
          {#each antennas.shown as { name, operator, index } (index)}
            <p class="pair">
              <span><i>{index + 1}</i> {shorten(name, 30)}{operator && ` (${shorten(operator, 30)})`}</span>
              <b>{reachOf(plan.antennas[index])}</b>
            </p>
          {/each}
          {#if antennas.rest.length}
            <p class="pair">
              <span>{fill(words.others, { count: antennas.rest.length })}</span><b>
                {reachOf(antennas.rest[0])}
              </b>
            </p>
          {/if}
        {/if}
        <h2>{words.signs}</h2>
        {#each signed as category (category)}
          <p>
            <svg viewBox="0 0 24 22" aria-hidden="true">
              <path d="M12,2l11,19h-22Z" /><text x="12" y="18.5">{category ?? '!'}</text>
            </svg>
            {signFor(category)}.
          </p>
        {/each}
        {#if signed.length}<p>{words.onBarrier}.</p>{/if}
        {#if judgement.state !== 'within'}<p>
            <b>{words.unfenced}:</b>
            {signFor(judgement.floor?.category)}.
          </p>{/if}
        <p>{signed.length || judgement.state !== 'within' ? words.holds : words.noSigns}</p>
      </div>
      {#if address}<Code {address} label={words.live} />{/if}
    </div>
    <footer>
      {fill(words.basis, { standards: judgement.markets.map(({ standard }) => standard.name).join(', ') })}
      {plan.eased.map((choice) => words.eased[choice]).join(' ')}
    </footer>
  </article>
</Themed>

<style>
  article {
    display: grid;
    grid-template: auto auto minmax(0, 1fr) auto / minmax(0, 1fr);
    gap: 2mm;
    box-sizing: content-box;
    width: 186mm;
    height: 253mm;
    padding: 10mm;
    background: #fff;
    color: #000;
    font-size: 10pt;
    line-height: 1.25;
  }
  h1 {
    overflow: hidden;
    font-size: 17pt;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .state {
    margin-top: 1mm;
    padding: 1.5mm 2.5mm;
    border: 2px solid;
    font-size: 12pt;
    font-weight: 700;
  }
  .notes {
    display: flex;
    align-items: start;
    gap: 5mm;
    overflow: hidden;
    padding-top: 2mm;
    border-top: 1px solid;
    overflow-wrap: anywhere;
  }
  .notes > div {
    display: grid;
    flex: 5;
    gap: 0.3em;
    min-width: 0;
  }
  .notes > div:first-child {
    flex: 6;
  }
  h2 {
    font-size: 1.05em;
  }
  h2:not(:first-child) {
    margin-top: 0.4em;
  }
  i {
    display: inline-block;
    min-width: 1.45em;
    border: 1.5px solid #000;
    border-radius: 1em;
    background: #000;
    color: #fff;
    font-size: 0.9em;
    font-style: normal;
    font-weight: 700;
    text-align: center;
    print-color-adjust: exact;
  }
  .spot {
    border-radius: 0;
    background: none;
    color: inherit;
  }
  svg {
    width: 1.6em;
    margin-block: -0.3em;
    font-size: inherit;
  }
  path {
    fill: none;
    stroke: #000;
    stroke-width: 2;
    stroke-linejoin: round;
  }
  text {
    font-size: 12px;
    font-weight: 700;
    text-anchor: middle;
  }
  .pair {
    display: flex;
    justify-content: space-between;
    gap: 0.6em;
  }
  .pair b {
    white-space: nowrap;
  }
  .contact {
    font-weight: 700;
    white-space: pre-line;
  }
  .blank {
    height: 2em;
    border-bottom: 1px solid;
  }
  footer {
    font-size: 7.5pt;
  }
  @page {
    margin: 11mm;
  }
  @media print {
    article {
      margin: auto;
      padding: 0;
    }
  }
</style>
