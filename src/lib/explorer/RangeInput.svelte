<script lang="ts">
  import { InputError } from '../scenario/input-error';
  import { attempt } from '../scenario/refusal';

  /** The two ends of an axis. Emptied, they are the usual ones. */
  interface Props {
    value: string;
    /** Throws what is wrong with a text. */
    check: (text: string) => unknown;
    onset: (text?: string) => void;
  }

  let { value, check, onset }: Props = $props();
  let problem: string = $derived(value && '');

  function onchange({ currentTarget: { value: text } }: { currentTarget: HTMLInputElement }): void {
    const read = text && attempt(() => check(text));
    problem = read instanceof InputError ? read.message : '';
    if (!problem) onset(text || undefined);
  }
</script>

<input
  type="text"
  aria-label="Range"
  title="The two ends of the axis"
  aria-invalid={Boolean(problem)}
  {value}
  {onchange}
/>
{#if problem}<p class="error" role="alert">{problem}</p>{/if}

<style>
  input {
    min-height: 30px;
    font-size: 13px;
    width: 150px;
  }
</style>
