<script lang="ts">
  import VerdictBox from '../../look/VerdictBox.svelte';
  import Themed from '../../look/Themed.svelte';
  import type { Particular as Key } from '../../scenario/scenario';
  import type { Report } from '../description/report';
  import Particular from './Particular.svelte';
  import Section from './Section.svelte';

  interface Props {
    report: Report;
    onedit: (key: Key, text: string) => void;
  }

  let { report, onedit }: Props = $props();

  const { verdict } = $derived(report);

  // The margins of a page inherit from the root, and from nothing else.
  $effect(() => document.documentElement.style.setProperty('--footer', `"${CSS.escape(report.footer)}"`));
</script>

<!-- Paper is light, whatever the screen is. -->
<Themed theme="light">
  <article class="card">
    <div class="first">
      <header>
        <p class="hint">{report.kind}</p>
        <h1>{report.title}</h1>
        <div class="verdict" role="status" data-state={verdict.tone}>
          <VerdictBox state={verdict.tone}>
            <p><b>{verdict.headline}</b></p>
            {#each verdict.lines as line, index (index)}<p>{line}</p>{/each}
          </VerdictBox>
        </div>
        {#each report.particulars as entry (entry.key)}<Particular {entry} {onedit} />{/each}
      </header>
      {#each report.summary as section (section.heading)}<Section {section} />{/each}
      <Particular entry={report.remarks} {onedit} />
      <div class="close">
        <div class="signature">
          {#each report.signature as label, index (index)}<p class="hint">{label}</p>{/each}
        </div>
        <p class="hint">
          {report.source}
          {#if report.link}<a href={report.link.href}>{report.link.text}</a>{/if}
        </p>
      </div>
    </div>
    {#each report.details as section (section.heading)}<Section {section} />{/each}
  </article>
</Themed>

<style>
  article {
    max-width: 840px;
    margin: auto;
    padding: clamp(14px, 5vw, 56px);
    counter-reset: section;
  }
  h1 {
    margin-top: 0.2em;
    font-size: 1.7em;
  }
  .verdict {
    margin: 0.7em 0 0.9em;
  }
  .close {
    break-inside: avoid;
  }
  .signature {
    display: grid;
    grid-template-columns: 2fr 1fr;
    gap: 2em;
    padding: 3em 0 0.8em;
  }
  .signature p {
    padding-top: 2px;
    border-top: 1px solid var(--ink);
    overflow-wrap: anywhere;
  }
  @page {
    margin: 15mm 16mm 17mm;
    font: 8pt sans-serif;
    color: #535e6b;
    @bottom-left {
      content: var(--footer);
    }
    @bottom-right {
      content: 'page ' counter(page) ' of ' counter(pages);
      white-space: nowrap;
    }
  }
  @media print {
    article {
      max-width: none;
      padding: 0;
      border: 0;
      font-size: 9pt;
      line-height: 1.35;
      print-color-adjust: exact;
    }
    article :global(.hint) {
      font-size: 8pt;
    }
    article :global(:is(math, .caution, .success, .error)) {
      font-size: 1em;
    }
    a {
      outline: none;
    }
    article :global(ol) {
      gap: 0.4em;
    }
    /* It has a page to itself. If it runs over, the rest follows on and leaves no page half empty. */
    .first {
      min-height: 96vh;
    }
  }
</style>
