<script lang="ts">
  import { steady } from '../../look/steady.svelte';
  import { placeRowOf } from '../../scenario/place-kinds';
  import { otherNotices } from '../../wording/notices';
  import type { Session } from '../session.svelte';
  import Notices from './Notices.svelte';

  /** What qualifies a session's result without putting it in doubt. */
  let { session, onsite }: { session: Session; onsite?: () => void } = $props();

  const notices = steady(() =>
    session.stale ? [] : otherNotices(session.judgement.deciding, session.system),
  );
</script>

<Notices notices={notices.current} onsite={placeRowOf(session.scenario).mounted ? undefined : onsite} />
