<script lang="ts">
  import PaperPage from '$lib/report/PaperPage.svelte';
  import Plan from '$lib/report/plan/Plan.svelte';
  import type { PlanLanguage } from '$lib/report/plan/words';
  import type { Display } from '$lib/scenario/display';
  import { readFields } from '$lib/scenario/fields';
  import { readLink } from '$lib/scenario/link';
  import { placeRowOf } from '$lib/scenario/place-kinds';
  import { attempt, readChoice, refuse } from '$lib/scenario/refusal';
  import type { Scenario } from '$lib/scenario/scenario';
  import { pageLink } from '$lib/workbench/address/page-link';

  const LANG = /([#&])lang=([^&]*)(&|$)/;

  function read(): { scenario: Scenario; display: Display; lang: PlanLanguage } {
    const fragment = pageLink();
    const lang = readChoice('lang', LANG.exec(fragment)?.[2] ?? 'en', ['en', 'es'] as const);
    const { fields, display } = readLink(
      fragment.replace(LANG, (_, before, __, after) => (after ? before : '')),
    );
    const scenario = readFields(fields);
    if (!placeRowOf(scenario).mounted)
      refuse('link', 'a safety plan is for a site. Choose Site in the explorer, and draw it there.');
    return { scenario, display, lang };
  }

  const inLanguage = (link: string, lang: PlanLanguage): string =>
    lang === 'en' ? link : link.replace(/&end=1$/, `&lang=${lang}$&`);
</script>

<PaperPage kind="Safety plan" read={() => attempt(read)}>
  {#snippet children(opened, home, onlink)}
    <Plan {opened} lang={opened.lang} {home} onlink={(link, lang) => onlink(link, inLanguage(link, lang))} />
  {/snippet}
</PaperPage>
