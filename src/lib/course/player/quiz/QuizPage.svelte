<script lang="ts">
  import { tick } from 'svelte';
  import { fill } from '../../../scenario/text';
  import { today } from '../../../wording/today';
  import type { Course } from '../course';
  import type { Learner } from '../learner.svelte';
  import type { Lesson } from '../lesson';
  import Handing from '../record/Handing.svelte';
  import { dueOn, isDue } from '../record/pass';
  import Record from '../record/Record.svelte';
  import Enrolment from './Enrolment.svelte';
  import { chanceFrom, QUIZ_LENGTH, scoreOf } from './quiz';
  import QuizQuestion from './QuizQuestion.svelte';
  import { attemptOf, marked, recordOf, type Terms } from './standing';

  interface Props {
    course: Course;
    /** With the trainer's own exercise. */
    lessons: Lesson[];
    learner: Learner;
    terms: Terms;
    hrefOf: (page: string) => string;
  }

  let { course, lessons, learner, terms, hrefOf }: Props = $props();

  const { quiz: text, page } = $derived(course.voice.text);
  const { progress, identity } = $derived(learner);
  const quiz = $derived(attemptOf(progress, terms));
  const record = $derived(recordOf(progress, terms));
  const due = $derived(record && dueOn(record.pass));
  const waiting = $derived(
    terms.lessons === 'required' ? lessons.filter((lesson) => !learner.hasFinished(lesson)) : [],
  );
  const seed = $derived(quiz?.seed);
  const questions = $derived(seed === undefined ? [] : course.drawQuiz(chanceFrom(seed)));
  /** The answered question whose marking is still on show. */
  let reviewed = $state<number>();
  const index = $derived(reviewed ?? quiz?.marks.length ?? QUIZ_LENGTH);
  const lesson = $derived(lessons.find(({ id }) => id === questions[index]?.lesson));
  const mark = $derived(`${terms.passMark}%`);
  let heading = $state<HTMLElement>();

  async function show(): Promise<void> {
    reviewed = undefined;
    await tick();
    heading?.focus();
  }

  function begin(): void {
    const seed = crypto.getRandomValues(new Uint32Array(1))[0];
    learner.update({ quiz: { seed, marks: [], reference: terms.reference, date: today() } });
    void show();
  }

  function leave(): void {
    learner.update({ quiz: undefined });
    void show();
  }

  function refresh(): void {
    learner.update({ lessons: {}, quiz: undefined });
    location.hash = hrefOf(lessons[0].id);
  }

  function onmark(right: boolean): void {
    if (!identity) return;
    reviewed = index;
    const done = lessons.filter((one) => learner.hasFinished(one)).map(({ id }) => id);
    learner.update(marked(progress, terms, right, { ...identity, lessons: { done, count: lessons.length } }));
  }
</script>

<section class="card padded stack not-printed">
  {#if waiting.length}
    <p>{text.first}</p>
    <ul>
      {#each waiting as { id, title } (id)}<li><a href={hrefOf(id)}>{title}</a></li>{/each}
    </ul>
  {:else if index < QUIZ_LENGTH && identity}
    <div class="row spread">
      <h2 tabindex="-1" bind:this={heading}>
        {fill(text.question, { number: index + 1, count: QUIZ_LENGTH })}
      </h2>
      {#if quiz && quiz.marks.length < QUIZ_LENGTH}<button onclick={leave}>{text.leave}</button>{/if}
    </div>
    {#key `${seed} ${index}`}<QuizQuestion
        question={questions[index]}
        lesson={lesson && { title: lesson.title, href: hrefOf(lesson.id) }}
        {onmark}
        onnext={show}
      />{/key}
  {:else if index < QUIZ_LENGTH}
    <Enrolment {learner} label={text.resume} primary onstart={show} />
  {:else if record && due && isDue(record.pass)}
    <p class="caution">{fill(text.due, { date: due })}</p>
    {#if terms.lessons === 'required' && quiz && scoreOf(quiz.marks) >= terms.passMark}
      <p><button class="primary" onclick={refresh}>{text.refresh}</button></p>
    {:else}
      {#if quiz && scoreOf(quiz.marks) < terms.passMark}
        <h2 class="over" tabindex="-1" bind:this={heading}>
          {fill(text.failed, { score: `${scoreOf(quiz.marks)}%` })}
        </h2>
      {/if}
      <Enrolment {learner} label={text.again} primary onstart={begin} />
    {/if}
  {:else if quiz}
    {@const score = scoreOf(quiz.marks)}
    {@const passed = score >= terms.passMark}
    <h2 class={passed ? 'within' : 'over'} tabindex="-1" bind:this={heading}>
      {fill(passed ? text.passed : text.failed, { score: `${score}%` })}
    </h2>
    <p>{fill(text.retake, { mark })}</p>
    <Enrolment {learner} label={text.again} primary={!passed} onstart={begin} />
  {:else}
    <p tabindex="-1" bind:this={heading}>{fill(text.size, { count: QUIZ_LENGTH, mark })}</p>
    {#each course.quizIntro as line (line)}<p>{line}</p>{/each}
    <Enrolment
      {learner}
      label={record?.counts ? text.again : text.start}
      primary={!record?.counts}
      onstart={begin}
    />
  {/if}
</section>
{#if record}
  {@const reported = learner.enrolled && !learner.unsaved && !learner.fault}
  {#if learner.enrolled && !reported}
    <div class="error row spread not-printed" role="alert">
      <p>{text.unreported}</p>
      <button onclick={() => learner.retry()}>{page.retry}</button>
    </div>
  {/if}
  {@const pass = learner.enrolled
    ? { ...record.pass, name: record.pass.name || (identity?.name ?? '') }
    : record.pass}
  <Handing {pass} {reported} />
  <Record {pass} {lessons} caveat={course.caveat} />
{/if}

<style>
  ul {
    padding-left: 20px;
    line-height: 1.8;
  }
</style>
