<script lang="ts">
  import Menu from '../../look/Menu.svelte';
  import { ROWS } from '../../scenario/key-rows';
  import { placeRowOf } from '../../scenario/place-kinds';
  import { STANDARDS } from '../../standards';
  import type { Session } from '../session.svelte';

  let { session }: { session: Session } = $props();

  const standard = $derived(session.fields.standard ?? ROWS.standard.usual?.(placeRowOf(session.fields)));

  const chosen: string[] = $derived(session.fields.compare?.match(/[^\s,]+/g) ?? []);
  const others = $derived(STANDARDS.filter(({ id }) => id !== standard));
  const names = $derived(others.flatMap(({ id, name }) => (chosen.includes(id) ? name : [])));

  function choose(id: string, wanted: boolean): void {
    const rest = chosen.filter((other) => other !== id);
    session.set({ compare: (wanted ? [...rest, id] : rest).join(', ') });
  }
</script>

<div class="entry">
  <span class="label" aria-hidden="true">Other markets</span>
  <Menu label="Other markets" value={names.join(', ') || 'None'}>
    <p class="hint">
      The verdict must hold in each one{session.fields.options?.length ? ', as must every option' : ''}.
    </p>
    {#each others as { id, name } (id)}
      <label>
        <input
          type="checkbox"
          bind:checked={() => chosen.includes(id), (wanted) => choose(id, wanted)}
        />{name}
      </label>
    {/each}
  </Menu>
</div>
