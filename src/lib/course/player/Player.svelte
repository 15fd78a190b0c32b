<script lang="ts">
  import { untrack } from 'svelte';
  import { InputError } from '../../scenario/input-error';
  import { writeLink } from '../../scenario/link';
  import { attempt, readChoice } from '../../scenario/refusal';
  import { wordsFor } from '../../wording/places';
  import { quote } from '../../scenario/text';
  import { USUAL_CONTACT } from './catalogue';
  import Contents from './Contents.svelte';
  import type { Course } from './course';
  import type { Setup } from './course-link';
  import { Learner } from './learner.svelte';
  import LessonPage from './LessonPage.svelte';
  import { USUAL_PASS_MARK } from './quiz/quiz';
  import QuizPage from './quiz/QuizPage.svelte';
  import type { Store } from './store';
  import { setWords } from './words';

  /** Only `page` may change while it is on show. */
  interface Props {
    course: Course;
    setup: Setup;
    page?: string;
    hrefOf: (page: string) => string;
    store: Store;
    packaged: boolean;
    warning?: string;
  }

  let { page, hrefOf, ...fixed }: Props = $props();
  const { course, setup, store, packaged, warning } = untrack(() => ({ ...fixed }));
  const { device, contact, passMark = USUAL_PASS_MARK } = setup;

  const digest = (text: string): string =>
    [...text].reduce((sum, letter) => (31 * sum + letter.charCodeAt(0)) % 2 ** 31, 0).toString(36);

  const learner = new Learner(store);
  // One browser may open the links of several trainers, whose exercises must not count for each other.
  const closing = device && {
    ...course.closing(device),
    ...(!packaged && { key: `own-${digest(writeLink(device))}` }),
  };
  const lessons = closing ? [...course.lessons, closing] : course.lessons;
  const pages = [...lessons, { id: 'quiz', title: 'Quiz' }, { id: 'glossary', title: 'Glossary' }];
  const ids = pages.map(({ id }) => id);
  const resumeAt = learner.progress.at;
  let heading: HTMLElement;

  setWords({
    glossary: course.glossary,
    names: {
      contact: contact ?? USUAL_CONTACT,
      device: device?.title ? quote(device.title) : `your own ${wordsFor(device ?? {}).whole}`,
    },
  });

  const asked = $derived(page === undefined ? resumeAt : attempt(() => readChoice('lesson', page, ids)));
  const index = $derived(Math.max(0, ids.indexOf(asked as string)));
  const begun = $derived(Boolean(lessons[index] && learner.savedFor(lessons[index])));
  const isDone = (position: number): boolean =>
    lessons[position]
      ? learner.hasFinished(lessons[position])
      : ids[position] === 'quiz' && (learner.progress.best?.score ?? 0) >= passMark;

  let opened = false;
  $effect(() => {
    const at = ids[index];
    untrack(() => learner.update({ at }));
    if (opened) heading.focus();
    opened = true;
  });
</script>

<svelte:window onstorage={() => learner.reload()} />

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
      {packaged}
      {contact}
      opening={!begun && (!index || page === undefined)}
    />
  </div>
  <h1 class="not-printed" tabindex="-1" bind:this={heading}>
    {asked instanceof InputError ? 'This link cannot be opened' : pages[index].title}
  </h1>
  <div class="stack">
    {#if warning && !begun}<p class="note not-printed">{warning}</p>{/if}
    {#if learner.unsaved}<p class="note not-printed" role="alert">
        Your progress cannot be saved here, so it will not be kept when you close this page.
      </p>{/if}
    {#if learner.damage}
      <div class="error row spread not-printed" role="alert">
        <p>Your {learner.damage} It is left as it is, and nothing new is saved.</p>
        <button onclick={() => learner.discardDamaged()}>Replace it</button>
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
    {:else if ids[index] === 'quiz'}
      <QuizPage {course} {learner} {passMark} {hrefOf} />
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

<style>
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
