<script lang="ts">
  import { bodyOf } from '../../../assessment/site/site-map';
  import Select from '../../../look/Select.svelte';
  import type { Session } from '../../session.svelte';
  import ValueInput from '../ValueInput.svelte';

  let { session }: { session: Session } = $props();
</script>

<ValueInput
  label="Floor area"
  text={session.fields.area ?? ''}
  placeholder="such as 30 m, 20 m"
  hint="Where people can go. Left empty, it has no edge."
  problem={session.problemWith('area')?.message}
  onedit={(value) => session.set({ area: value || undefined }, 'area')}
/>
<Select
  inline
  label="Body"
  options={[
    ['peak', 'Its worst point'],
    ['average', 'Average over 2 m'],
  ]}
  value={session.fields.body ?? 'peak'}
  hint={session.scenario.site?.body === bodyOf(session.scenario)
    ? undefined
    : 'These limits hold at the worst point, so no average is taken.'}
  onpick={(body) => session.set({ body })}
/>
