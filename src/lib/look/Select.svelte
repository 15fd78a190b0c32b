<script lang="ts" generics="T extends string">
  interface Props {
    label: string;
    options: [value: T, text: string][];
    value: T;
    hint?: string;
    /** The hint is then only spoken, and shown on pointing at the label. */
    quiet?: boolean;
    /** With its label beside it, as in a column of inputs. */
    inline?: boolean;
    onpick: (value: T) => void;
  }

  let { label, options, value, hint, quiet, inline, onpick }: Props = $props();
  const id = $props.id();
</script>

<div class:entry={inline}>
  <label class="label" for={id} title={quiet ? hint : undefined}>{label}</label>
  <select
    {id}
    {value}
    aria-describedby={hint && `${id}-hint`}
    onchange={(event) => onpick(event.currentTarget.value as T)}
  >
    {#each options as [option, text] (option)}<option value={option}>{text}</option>{/each}
  </select>
  {#if hint}<p class="hint" id="{id}-hint" hidden={quiet}>{hint}</p>{/if}
</div>

<style>
  div:not(.entry) p {
    margin-top: 4px;
  }
</style>
