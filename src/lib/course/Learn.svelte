<script lang="ts">
  import NotLoaded from '../look/NotLoaded.svelte';
  import Page from '../look/Page.svelte';
  import Searching from '../look/Searching.svelte';
  import { InputError } from '../scenario/input-error';
  import { attempt } from '../scenario/refusal';
  import { closingOf, loadCourse } from './courses';
  import { atPage, readCourseLink, type Setup } from './player/course-link';
  import { Learner } from './player/learner.svelte';
  import Player from './player/Player.svelte';
  import { browserStore, type Store } from './player/store';

  interface Props {
    /** The explorer's address. A package has none. */
    explorer?: string;
    /** A package's own, of which a link can change only the language and the units. */
    packaged?: Setup;
    store?: Store;
    warning?: 'preview' | 'noSystem';
    /** Called with a fragment that opens, without its page. */
    onlink?: (link: string) => void;
  }

  let { explorer, packaged, store, warning, onlink }: Props = $props();

  let hash = $state(location.hash);
  const rest = $derived(atPage(hash));
  const linked = $derived(attempt(() => readCourseLink(rest)));
  const setup = $derived.by(() => {
    if (!packaged) return linked;
    const { lang = packaged.lang, units = packaged.units } = linked instanceof InputError ? {} : linked;
    return { ...packaged, lang, units };
  });
  const page = $derived(new URLSearchParams(hash.slice(1)).getAll('lesson').join() || undefined);
  const id = $derived(setup instanceof InputError ? undefined : setup.course);
  const learner = $derived(id && new Learner(store ?? browserStore(id)));
  const turn = $derived(learner?.progress.id);

  $effect(() => {
    if (!(linked instanceof InputError)) onlink?.(rest);
  });

  /** Each learner opens where they left off, and not on the last one's page. */
  function onturn(to?: number, leaving?: boolean): void {
    location.replace((hash = rest) || '#');
    learner?.turnTo(to, leaving);
  }
</script>

<svelte:window onhashchange={() => (hash = location.hash)} onstorage={() => learner?.reload()} />

{#if setup instanceof InputError}
  <Page links={explorer ? [{ text: 'Explore', href: explorer }] : []}>
    <h1>This link cannot be opened</h1>
    <p class="error" role="alert">{setup.message}</p>
  </Page>
{:else if learner}
  {#key setup}
    {#await loadCourse(setup) then course}
      {#await closingOf(course, setup)}
        <Page links={[]} words={course.voice.text.page}>
          <Searching text={course.voice.text.page.preparing} />
        </Page>
      {:then own}
        {#key turn}
          <Player {course} {own} {setup} {learner} {page} link={rest} {explorer} {warning} {onturn} />
        {/key}
      {:catch}
        <Page links={[]}><NotLoaded what="The course" /></Page>
      {/await}
    {:catch}
      <Page links={[]}><NotLoaded what="The course" /></Page>
    {/await}
  {/key}
{/if}
