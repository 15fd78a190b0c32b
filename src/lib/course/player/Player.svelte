<script lang="ts">
  import { untrack } from 'svelte';
  import Page from '../../look/Page.svelte';
  import { InputError } from '../../scenario/input-error';
  import { writeLink } from '../../scenario/link';
  import { placeOf } from '../../scenario/place-kinds';
  import { attempt, readChoice } from '../../scenario/refusal';
  import { quote } from '../../scenario/text';
  import Contents from './Contents.svelte';
  import type { Course } from './course';
  import { atPage, type Setup } from './course-link';
  import { digest } from './digest';
  import type { Learner } from './learner.svelte';
  import Learners from './Learners.svelte';
  import type { Lesson } from './lesson';
  import LessonPage from './LessonPage.svelte';
  import QuizPage from './quiz/QuizPage.svelte';
  import { recordOf, termsOf } from './quiz/standing';
  import { setWords } from './words';

  /** Only `page` may change while it is on show. */
  interface Props {
    course: Course;
    /** The exercise on the trainer's own device or site. */
    own?: Lesson;
    setup: Setup;
    learner: Learner;
    page?: string;
    /** The fragment, without its page. */
    link: string;
    /** The explorer's address. A package has none. */
    explorer?: string;
    warning?: 'preview' | 'noSystem';
    onturn: (id?: number, leaving?: boolean) => void;
  }

  let { page, ...fixed }: Props = $props();
  const { course, own, setup, learner, link, explorer, warning, onturn } = untrack(() => ({ ...fixed }));
  const { device, contact } = setup;
  const { voice } = course;
  const say = voice.text.page;
  const terms = termsOf(setup, learner.enrolled);
  const hrefOf = (id: string): string => atPage(link, id);

  // One browser may open the links of several trainers, whose exercises must not count for each other.
  const closing = device &&
    own && {
      ...own,
      ...(explorer && { key: `own-${digest(writeLink(device))}` }),
    };
  const lessons = closing ? [...course.lessons, closing] : course.lessons;
  const pages = [...lessons, { id: 'quiz', title: say.quiz }, { id: 'glossary', title: say.glossary }];
  const ids = pages.map(({ id }) => id);
  const resumeAt = learner.progress.at;
  const links = explorer
    ? [
        { text: say.explore, href: explorer },
        { text: say.learn, href: `./${link}`, current: true },
      ]
    : [];
  let heading: HTMLElement;

  setWords({
    voice,
    glossary: course.glossary,
    names: {
      contact: contact ?? say.contact,
      device: device?.title ? quote(device.title) : say.own[placeOf(device ?? {})],
    },
  });

  const asked = $derived(page === undefined ? resumeAt : attempt(() => readChoice('lesson', page, ids)));
  const index = $derived(Math.max(0, ids.indexOf(asked as string)));
  const begun = $derived(Boolean(lessons[index] && learner.savedFor(lessons[index])));
  const isDone = (position: number): boolean =>
    lessons[position]
      ? learner.hasFinished(lessons[position])
      : ids[position] === 'quiz' && Boolean(recordOf(learner.progress, terms)?.counts);

  let opened = false;
  $effect(() => {
    const at = ids[index];
    untrack(() => learner.update({ at }));
    if (opened) heading.focus();
    opened = true;
  });

  $effect(() => {
    document.documentElement.lang = voice.lang;
    if (explorer) document.title = `${voice.text.courses[course.id].title} · MPE Explorer`;
  });

  function skip(event: Event): void {
    event.preventDefault();
    heading.focus();
  }
</script>

<Page {links} words={say}>
  {#snippet first()}<a class="skip button" href={hrefOf(ids[index])} onclick={skip}>{say.skip}</a>{/snippet}
  {#snippet tools()}<Learners {course} {learner} here={hrefOf(ids[index])} {onturn} />{/snippet}
  <div class="course">
    <div class="contents not-printed">
      <Contents
        {course}
        pages={pages.map(({ id, title }, position) => ({
          title,
          href: hrefOf(id),
          number: lessons[position] && position + 1,
          done: isDone(position),
        }))}
        {index}
        link={explorer && link}
        {contact}
        opening={!begun && (!index || page === undefined)}
      />
    </div>
    <h1 class="not-printed" tabindex="-1" bind:this={heading}>
      {asked instanceof InputError ? 'This link cannot be opened' : pages[index].title}
    </h1>
    <div class="stack">
      {#if warning && !begun}<p class="note not-printed">{say[warning]}</p>{/if}
      {#if learner.unsaved}<p class="note not-printed" role="alert">{say.unsaved}</p>{/if}
      {#if learner.fault}
        <div class="error row spread not-printed" role="alert">
          <p>{say.faults[learner.fault]}</p>
          {#if learner.fault === 'unread'}
            <button onclick={() => learner.retry()}>{say.retry}</button>
          {:else}
            <button onclick={() => learner.discardDamaged()}>{say.replace}</button>
          {/if}
        </div>
      {/if}
      {#if asked instanceof InputError}
        <p class="error" role="alert">{asked.message}</p>
      {:else if lessons[index]}
        {#key index}<LessonPage
            lesson={lessons[index]}
            {learner}
            next={{ text: pages[index + 1].title, href: hrefOf(ids[index + 1]) }}
          />{/key}
        {#if !index && voice.text.origin}<p class="hint">{voice.text.origin}</p>{/if}
      {:else if ids[index] === 'quiz'}
        <QuizPage {course} {lessons} {learner} {terms} {hrefOf} />
      {:else}
        <dl class="card padded fields">
          {#each Object.values(course.glossary) as { term, meaning } (term)}<div>
              <dt><b>{term}</b></dt>
              <dd>{meaning}</dd>
            </div>{/each}
        </dl>
      {/if}
    </div>
  </div>
</Page>

<style>
  .skip {
    position: absolute;
    z-index: 3;
  }
  .skip:not(:focus) {
    clip-path: inset(50%);
  }
  .course {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px 28px;
  }
  h1 {
    font-size: 22px;
  }
  dl {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 300px), 1fr));
  }
  /* Closed, the list of lessons shares a line with the title. */
  @media screen and (min-width: 700px) and (max-width: 1159px) {
    .course:not(:has(:global(nav [open]))) {
      grid-template: 'title contents' auto 'page page' auto / minmax(0, 1fr) auto;
      h1 {
        grid-area: title;
      }
      .contents {
        grid-area: contents;
      }
      .stack {
        grid-area: page;
      }
    }
  }
  @media screen and (min-width: 1160px) {
    .course {
      grid-template: auto 1fr / 240px minmax(0, 1fr);
    }
    .contents {
      grid-row: span 2;
    }
    h1 {
      font-size: 26px;
    }
  }
  @media print {
    .course :global(.not-printed) {
      display: none;
    }
  }
</style>
