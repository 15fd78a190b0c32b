<script lang="ts">
  import { radioLabel } from '../../scenario/scenario';
  import type { Session } from '../session.svelte';
  import ValueInput from './ValueInput.svelte';

  let { session }: { session: Session } = $props();
</script>

<ValueInput
  {session}
  key="name"
  quiet
  value={session.fields.radios[session.selected].name ?? ''}
  placeholder={radioLabel({}, session.selected)}
  onedit={(name) => session.setRadio({ name }, 'name')}
/>
