<script lang="ts">
  import { untrack } from 'svelte';
  import Searching from '../../look/Searching.svelte';
  import { sliced } from '../../look/sliced.svelte';
  import Toggle from '../../look/Toggle.svelte';
  import { systemFor, type Display } from '../../scenario/display';
  import { readParticular } from '../../scenario/fields';
  import { explorerLink, writeLink } from '../../scenario/link';
  import { PARTICULARS, type Scenario } from '../../scenario/scenario';
  import { KEY_WORDS } from '../../wording/keys';
  import { today } from '../../wording/today';
  import PlanSheet from './PlanSheet.svelte';
  import { safetyPlan, unreadyIn } from './site-plan';
  import type { PlanLanguage } from './words';

  interface Props {
    opened: { scenario: Scenario; display: Display };
    lang: PlanLanguage;
    /** The explorer's address. */
    home: string;
    /** Called with the scenario's link as it now stands. */
    onlink: (link: string, lang: PlanLanguage) => void;
  }

  let { opened, lang, home, onlink }: Props = $props();
  const id = $props.id();

  /** More would make a QR code too large for the page. */
  const LONGEST_ADDRESS = 1800;
  /** 206 mm, with its margins on screen. */
  const SHEET_PX = 779;
  const planned = sliced(() => safetyPlan(opened.scenario));
  const plan = $derived(planned.current);
  let display = $state.raw(untrack(() => opened.display));
  let typed = $state(untrack(() => opened.scenario['site-contact']));
  let width = $state(SHEET_PX);

  const contact = $derived(readParticular('site-contact', typed));
  const scenario = $derived({ ...opened.scenario, 'site-contact': contact });
  const link = $derived(writeLink(scenario, display));
  const bare = Object.fromEntries(PARTICULARS.map((key) => [key, '']));
  const address = $derived(
    home + explorerLink({ ...(plan?.judgement ?? opened).scenario, ...bare }, { units: display.units }),
  );

  $effect(() => onlink(link, lang));
</script>

<div class="tools stack">
  <div class="row">
    <a class="button back" href={home + link}>Back to the explorer</a>
    <Toggle
      label="Language"
      options={{ en: 'English', es: 'Español' }}
      value={lang}
      onpick={(picked) => (lang = picked)}
    />
    <Toggle
      label="Units"
      options={{ metric: 'Metric', imperial: 'Imperial' }}
      value={systemFor(display)}
      onpick={(units) => (display = { ...display, units })}
    />
    <button class="primary" disabled={!plan} onclick={() => print()}>Print or save as PDF</button>
  </div>
  <div>
    <label class="label" for={id}>{KEY_WORDS['site-contact'].label}</label>
    <textarea {id} rows="2" maxlength="400" placeholder={KEY_WORDS['site-contact'].help} bind:value={typed}
    ></textarea>
  </div>
  {#each unreadyIn(opened.scenario) as reason (reason)}<p class="error" role="alert">{reason}</p>{/each}
  <p class="hint">
    {#if !contact}The plan tells its reader to ask the contact, so name one.{/if}
    {#if address.length > LONGEST_ADDRESS}This site’s link is too long for a QR code.
    {:else}The QR code leads to {new URL(home).host}, so the reader’s phone must reach that.{/if}
  </p>
</div>
<div class="paper" bind:clientWidth={width}>
  <div class="card" style:--fit={Math.min(1, width / (SHEET_PX + 2))}>
    {#if !plan}<Searching />{:else}<PlanSheet
        {plan}
        {lang}
        {contact}
        system={systemFor(display)}
        date={scenario.date || today()}
        address={address.length > LONGEST_ADDRESS ? undefined : address}
      />{/if}
  </div>
</div>

<style>
  .tools {
    width: min(100%, 781px);
    margin: auto;
  }
  .back {
    margin-right: auto;
  }
  textarea {
    font: inherit;
  }
  .paper {
    contain: inline-size;
  }
  .card {
    overflow: hidden;
    width: fit-content;
    margin: auto;
    border-radius: 0;
    zoom: var(--fit);
  }
  @media print {
    .tools {
      display: none;
    }
    .card {
      border: 0;
      zoom: 1;
    }
  }
</style>
