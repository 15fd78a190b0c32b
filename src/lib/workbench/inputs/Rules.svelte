<script lang="ts">
  import Select from '../../look/Select.svelte';
  import { REFLECTION_FACTORS } from '../../physics/waves';
  import { placeRowOf } from '../../scenario/place-kinds';
  import { STANDARDS } from '../../standards';
  import { GLOSSARY } from '../../wording/glossary';
  import type { Session } from '../session.svelte';
  import Markets from './Markets.svelte';

  let { session }: { session: Session } = $props();

  const environment = $derived(session.fields.environment === 'controlled' ? 'controlled' : 'uncontrolled');
</script>

<Select
  inline
  label="Standard"
  options={STANDARDS.map(({ id, name }) => [id, name])}
  value={session.fields.standard ?? 'fcc'}
  onpick={(standard) => session.set({ standard })}
/>
<Markets {session} standard={session.fields.standard ?? 'fcc'} />
<Select
  inline
  label="Environment"
  options={[
    ['uncontrolled', 'Uncontrolled: public'],
    ['controlled', 'Controlled: trained staff'],
  ]}
  value={environment}
  hint={environment === 'controlled' ? GLOSSARY.controlled.meaning : undefined}
  onpick={(environment) => session.set({ environment })}
/>
<Select
  inline
  label="Reflection"
  options={[
    ['none', 'None'],
    ['ground', `Ground (×${REFLECTION_FACTORS.ground})`],
    ['full', `Full, off metal (×${REFLECTION_FACTORS.full})`],
  ]}
  value={session.fields.reflection ?? placeRowOf(session.fields).reflection}
  onpick={(reflection) => session.set({ reflection })}
/>
