<script lang="ts">
  import Toggle from '../../look/Toggle.svelte';
  import { WHO_IS_CONTROLLED } from '../../wording/keys';
  import type { Session } from '../session.svelte';
  import Input from './Input.svelte';
  import Markets from './Markets.svelte';

  let { session }: { session: Session } = $props();

  const controlled = $derived(session.form.environment === 'controlled');
</script>

<Input {session} key="standard" quiet />
<Markets {session} />
<Input {session} key="environment" quiet={!controlled} hint={controlled ? WHO_IS_CONTROLLED : undefined} />
<Input {session} key="reflection" quiet />
<div class="entry">
  <span class="label" aria-hidden="true">Units</span>
  <div>
    <Toggle
      label="Units"
      options={{ metric: 'Metric', imperial: 'Imperial' }}
      value={session.system}
      onpick={(units) => session.show({ units })}
    />
  </div>
</div>
