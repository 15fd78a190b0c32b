import { untrack } from 'svelte';
import { readFields } from '../../scenario/fields';
import { PLACE_KINDS } from '../../scenario/place-kinds';
import { OPENING } from '../../scenario/presets';
import { readDistance } from '../../scenario/quantity';
import type { Display } from '../../scenario/display';
import type { RadioKey, Settings } from '../../scenario/scenario';
import { auditOf } from '../../tables/check/audit';
import { POWERS } from '../../tables/reader/labels/roles';
import type { Proposal } from '../../tables/reader/proposal';
import type { TableRow } from '../../tables/reader/radios/row';
import { inOneLine, unreadIn } from '../../tables/reader/radios/unread';
import { tableOf } from '../../tables/reader/table';
import { Session } from '../../workbench/session.svelte';

/** A proposal as the user corrects it in the grid. Without one, the grid starts empty. */
export class Review {
  readonly session: Session;
  /** The user has said that the unread figures cannot matter. */
  setAside = $state(false);
  readonly #proposal: Proposal | undefined;

  constructor(proposal: Proposal | undefined, settings: Settings, display: Display, hidden: string[]) {
    this.#proposal = proposal;
    const session = (this.session = new Session(readFields(OPENING), display));
    const radios = proposal?.fields.radios.map((radio, from) => ({ ...radio, from })) ?? [{}];
    session.restore({ fields: { ...(proposal?.fields ?? settings), radios } });

    $effect(() => {
      if (session.stale) return;
      const unread = this.setAside ? '' : inOneLine([...hidden, ...this.unread.left]);
      if (unread !== session.scenario.unread)
        untrack(() => session.restore({ fields: { ...session.fields, unread } }));
    });
  }

  /** Weighed against the radios as they now are. */
  readonly unread = $derived.by(() => {
    const { stale, scenario, fields } = this.session;
    if (stale || !this.#proposal) return { left: [], guessed: [] };
    const rows = fields.radios.map(({ from }) => from);
    const radios = this.#proposal.rows.map((_, row) => scenario.radios[Math.max(0, rows.indexOf(row))]);
    return unreadIn(this.#proposal, { ...scenario, radios });
  });

  /** The check and the notices hold while the rows are the table's. */
  readonly checked = $derived.by(() => {
    const [proposal, { stale, scenario, fields }] = [this.#proposal, this.session];
    if (
      stale ||
      proposal?.rows.length !== fields.radios.length ||
      fields.radios.some(({ from }, row) => from !== row)
    )
      return undefined;
    const distance = proposal.distances[0] ?? readDistance(PLACE_KINDS.desk.distance);
    const table = tableOf(
      proposal,
      scenario,
      { ...scenario, distance, person: undefined },
      !proposal.distances.length,
    );
    return { audit: auditOf(table), notices: table.notices.filter(({ code }) => code !== 'table-together') };
  });

  /** What the reader says of the cells that are still as it left them. */
  readonly faults = $derived.by(() => {
    const open = this.session.problems.map(({ radio }) => this.session.fields.radios[radio ?? -1]?.from);
    return (this.#proposal?.problems ?? []).filter(({ radio, wants }) => !wants && open.includes(radio));
  });

  /** The row and column of the sheet that a cell came from, while it is unchanged. */
  sourceOf(index: number, key?: RadioKey): [row: number, column: number] | undefined {
    const radio = this.session.fields.radios[index];
    const [proposal, row] = [this.#proposal, radio?.from];
    if (
      !proposal ||
      !key ||
      row === undefined ||
      !radio[key] ||
      radio[key] !== proposal.fields.radios[row][key]
    )
      return undefined;
    const { inputs, frequencies, open } = proposal.rows[row];
    const read = key === 'frequency' ? frequencies[0] : inputs[key as keyof TableRow['inputs']];
    const column =
      (key in open ? undefined : read?.column) ??
      proposal.columns.find(({ role }) => role === key || (key === 'power' && POWERS.includes(role)));
    return column && [row, column.index];
  }
}
