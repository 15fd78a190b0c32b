<script lang="ts">
  import { isLocal, readSite } from '../embed/dialog/snippets';
  import Dialog from '../look/Dialog.svelte';
  import { download } from '../look/download';
  import Select from '../look/Select.svelte';
  import { InputError } from '../scenario/input-error';
  import { MAX_LINK_LENGTH } from '../scenario/link';
  import { attempt } from '../scenario/refusal';
  import type { Scenario } from '../scenario/scenario';
  import { wordsFor } from '../wording/places';
  import { CATALOGUE, COURSE_IDS, readContact, USUAL_CONTACT, type CourseId } from './player/catalogue';
  import { writeCourseLink, type Setup } from './player/course-link';
  import { readPassMark, USUAL_PASS_MARK } from './player/quiz/quiz';
  import { scormPackage } from './scorm/scorm-package';

  let { scenario, onclose }: { scenario: Scenario; onclose: () => void } = $props();
  const id = $props.id();

  const site = attempt(() => readSite(location.href));
  let course = $state<CourseId>('staff');
  let passMark = $state(`${USUAL_PASS_MARK}%`);
  let contact = $state('');
  let closing = $state(true);
  let outcome = $state({ text: '', failed: false });

  const setup = $derived(
    attempt((): Setup => ({
      course,
      passMark: readPassMark(passMark),
      contact: readContact(contact),
      device: closing ? scenario : undefined,
    })),
  );
  const link = $derived.by(() => {
    if (setup instanceof InputError || site instanceof InputError) return '';
    const fragment = attempt(() => writeCourseLink(setup));
    return typeof fragment === 'string' && fragment.length < MAX_LINK_LENGTH - 30
      ? `${site}learn/${fragment}`
      : '';
  });

  async function act(done: string, failure: string, work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
      outcome = { text: done, failed: false };
    } catch {
      outcome = { text: failure, failed: true };
    }
  }

  async function savePackage(chosen: Setup): Promise<void> {
    const response = await fetch('learn/course.js');
    // Some hosts answer a missing file with their front page.
    if (!response.ok || response.headers.get('content-type')?.includes('html'))
      throw new Error(response.statusText);
    download(
      scenario,
      `-${course}-course.zip`,
      new Blob([scormPackage(await response.text(), chosen) as Uint8Array<ArrayBuffer>]),
    );
  }
</script>

<Dialog title="Make a course" {onclose}>
  <div class="fields">
    <Select
      label="Course"
      options={COURSE_IDS.map((option) => [option, CATALOGUE[option].title])}
      value={course}
      hint={CATALOGUE[course].audience}
      onpick={(picked) => (course = picked)}
    />
    <div>
      <label class="label" for="{id}-pass">Pass mark</label>
      <input id="{id}-pass" type="text" bind:value={passMark} />
      <p class="hint">The quiz has ten questions. At 70% or less, guessing may pass.</p>
    </div>
    <div>
      <label class="label" for="{id}-contact">Contact</label>
      <input id="{id}-contact" type="text" placeholder={USUAL_CONTACT} bind:value={contact} />
      <p class="hint">Whom a learner should ask: a name or a role, and a number.</p>
    </div>
  </div>
  <label class="row closing">
    <input type="checkbox" bind:checked={closing} />End with an exercise on this {wordsFor(scenario).whole}
  </label>
  {#if setup instanceof InputError}
    <p class="error" role="alert">{setup.message}</p>
  {:else}
    {#if link}
      <div>
        <label class="label" for="{id}-link">Course link</label>
        <textarea id="{id}-link" rows="3" readonly value={link}></textarea>
      </div>
      {#if isLocal(link)}
        <p class="caution">
          This address works only on this computer. Open the explorer where it is hosted, or use the zip.
        </p>
      {/if}
    {:else}
      <p class="note">No link can hold this course. Use the zip.</p>
    {/if}
    <div class="row">
      {#if link}
        <button
          class="primary"
          onclick={() =>
            act('The link is copied.', 'It could not be copied. Select it, and copy it by hand.', () =>
              navigator.clipboard.writeText(link),
            )}
        >
          Copy link
        </button>
        <a class="button" href={link} target="_blank" rel="noopener">Try it</a>
      {/if}
      <button
        onclick={() =>
          act(
            'The zip is saved. Upload it as a SCORM 1.2 package.',
            'The course did not load. Check the connection, and try again.',
            () => savePackage(setup),
          )}
      >
        Download SCORM zip
      </button>
    </div>
    <p class={outcome.failed ? 'error' : 'hint'} aria-live="polite">{outcome.text}</p>
  {/if}
</Dialog>

<style>
  .closing {
    flex-wrap: nowrap;
  }
</style>
