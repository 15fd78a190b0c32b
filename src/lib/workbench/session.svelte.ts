import { untrack } from 'svelte';
import type { Assessment } from '../assessment/assess';
import type { Judgement } from '../assessment/judgement';
import { keyFor, renumbered } from '../scenario/option-keys';
import { systemFor, type Display } from '../scenario/display';
import { withBandsFollowing } from '../scenario/housing';
import { readFields } from '../scenario/fields';
import { writeFields, writeRadio, writeSettings } from '../scenario/write';
import type { Problem } from '../scenario/input-error';

import { placeRowOf } from '../scenario/place-kinds';
import type { RadioFields, Scenario, Settings } from '../scenario/scenario';
import type { LengthSystem } from '../scenario/units';
import { edited, formOf, inEffect, type Draft, type DraftRadio } from './draft';
import { History } from './history.svelte';
import { LiveJudgement } from './live-judgement.svelte';
import { inputsOf } from './places';

/** All that undo brings back. Plain data. */
export interface Snapshot {
  fields: Draft;
  display: Display;
  /** The option that the inputs are for, counted from 1; 0 for the scenario. */
  editing: number;
  selected: number;
  typed: string[];
}

const placing = (settings: Settings): Settings => ({
  distance: settings.distance,
  modem: settings.modem,
  person: settings.person,
});

const valuesIn = (scenario: Scenario): string =>
  JSON.stringify(scenario, (key, value) =>
    /^(text|amount|unit)$/.test(key) ? undefined : typeof value === 'number' ? value.toPrecision(6) : value,
  );

/** What a user is working on: the fields as typed, and the last judgement that they gave. */
export class Session {
  fields: Draft;

  display: Display;
  #editing = $state(0);
  /** The lengths that the user typed, which keep their unit whichever system is shown. */
  typed = $state.raw<string[]>([]);
  /** What a pointer is doing: dragging something in a picture, or sliding an input. */
  gesture = $state<'drag' | 'slide'>();
  readonly history = new History<Snapshot>();
  #selected = $state(0);
  readonly #opening: Draft;
  #openingValues: string | undefined;
  readonly #live: LiveJudgement;

  readonly stale = $derived(this.problems.length > 0);
  readonly busy = $derived(this.gesture !== undefined);
  /** Nothing is wrong yet: a new radio is still to be filled in. */
  readonly unfilled = $derived(this.stale && this.problems.every((problem) => this.isUnfilled(problem)));

  constructor(scenario: Scenario, display: Display = {}) {
    this.#opening = writeFields(scenario);
    this.fields = $state.raw(this.#opening);
    this.#live = new LiveJudgement(scenario, () => this.busy);
    this.display = $state.raw(display);
    untrack(() => this.#live.search());
  }

  /** Out of date while there are `problems`. */
  get judgement(): Judgement {
    return this.#live.current;
  }

  get problems(): Problem[] {
    return this.#live.problems;
  }

  /** The last that could be read. */
  get scenario(): Scenario {
    return this.judgement.scenario;
  }

  /** The person in the market that decides, as the pictures show them. */
  get assessment(): Assessment {
    return this.judgement.deciding.assessment;
  }

  get system(): LengthSystem {
    return systemFor(this.display);
  }

  /** The radio that the inputs are for. */
  get selected(): number {
    return Math.min(this.#selected, this.fields.radios.length - 1);
  }

  set selected(index: number) {
    this.#selected = index;
  }

  get editing(): number {
    return this.#editing <= (this.fields.options?.length ?? 0) ? this.#editing : 0;
  }

  set editing(option: number) {
    this.#editing = option;
  }

  /** What the inputs show: the fields, with the keys of the option that is being edited. */
  get form(): Draft {
    return formOf(this.fields, this.editing);
  }

  /** The last scenario that the inputs gave. */
  get formScenario(): Scenario {
    return this.judgement.options[this.editing - 1]?.scenario ?? this.scenario;
  }

  /** Takes what was entered in an input, for the selected radio or else the whole, into what is being edited. */
  enter(changes: RadioFields & Settings, ofRadio: boolean, run?: string): void {
    const { fields, editing, selected } = this;
    if (!editing || !fields.options) return ofRadio ? this.setRadio(changes, run) : this.set(changes, run);
    const option = { ...fields.options[editing - 1] };
    const base: Record<string, unknown> = { ...(ofRadio ? fields.radios[selected] : fields) };
    for (const [key, text] of Object.entries(changes)) {
      for (const name of ofRadio ? [`r${selected + 1}.${key}`, key] : [key])
        if (name !== 'name') delete option[name];
      if (text !== base[key])
        option[ofRadio ? keyFor(key, selected, fields.radios.length) : key] = text ?? '';
    }
    this.change(
      { fields: { ...fields, options: fields.options.with(editing - 1, option) } },
      run && `${editing} ${selected} ${run}`,
    );
  }

  addOption(): void {
    const options = [...(this.fields.options ?? []), {}];
    this.change({ fields: { ...this.fields, options }, editing: options.length });
  }

  /** The same radio in the judgement, which may have fewer while it is out of date. */
  get shown(): number {
    return Math.min(this.selected, this.assessment.radios.length - 1);
  }

  /** Whether the scenario differs from the one that the session began with, however its values are written. */
  get changed(): boolean {
    return (
      this.fields !== this.#opening &&
      (this.stale ||
        this.busy ||
        valuesIn(this.scenario) !== (this.#openingValues ??= valuesIn(readFields(this.#opening))))
    );
  }

  get snapshot(): Snapshot {
    const { fields, display, editing, selected, typed } = this;
    return { fields, display, editing, selected, typed };
  }

  /** Makes a change that can be undone. Successive ones of the same `run` are undone as one. */
  change(changes: Partial<Snapshot>, run?: string): void {
    this.history.record(this.snapshot, run);
    this.restore(changes);
  }

  restore({ fields, display, editing, selected, typed }: Partial<Snapshot>): void {
    if (typed) this.typed = typed;
    if (display) this.display = display;
    if (editing !== undefined) this.editing = editing;
    if (selected !== undefined) this.selected = selected;
    if (!fields || fields === this.fields) return;
    this.fields = fields;
    this.#live.judge(() => readFields(inEffect(fields)));
  }

  /** Replaces the whole scenario. */
  open(scenario: Scenario, display = this.display): void {
    this.change({ fields: writeFields(scenario), display, selected: 0, editing: 0, typed: [] });
  }

  reset(): void {
    this.change({ fields: this.#opening });
  }

  set(settings: Settings, run?: string): void {
    this.change({ fields: { ...this.fields, ...settings } }, run);
  }

  /** Changes the selected radio. */
  setRadio(changes: RadioFields, run?: string): void {
    const { fields, selected } = this;
    const radios = fields.radios.with(selected, edited(fields.radios[selected], changes));
    this.setRadios(radios, selected, run && `${selected} ${run}`);
  }

  /** Changes the radios, and leaves the person where they stand. */
  setRadios(given: DraftRadio[], selected = this.selected, run?: string): void {
    const radios = withBandsFollowing(this.fields.radios, given);
    const before = this.assessment;
    const where = (scenario: Scenario): string =>
      JSON.stringify([scenario.placement, placing(writeSettings(scenario))]);
    const { radios: old, options } = this.fields;
    const indexOf = (radio: number): number =>
      radios.includes(old[radio]) || radios.length < old.length ? radios.indexOf(old[radio]) : radio;
    const following =
      radios.length === old.length
        ? options
        : options?.map((option) => renumbered(option, indexOf, radios.length));
    this.change({ fields: { ...this.fields, radios, options: following }, selected }, run);
    if (this.stale || where(before.scenario) !== where(this.scenario)) return;
    const stays = inputsOf(this.scenario).staying(before, this.scenario);
    if (stays) this.restore({ fields: { ...this.fields, ...placing(writeSettings(stays)) } });
  }

  show(changes: Display, run?: string): void {
    this.change({ display: { ...this.display, ...changes } }, run);
  }

  /** Takes a scenario that differs only in places, aims and distance, so nothing need be read again. */
  move(scenario: Scenario, run?: string): void {
    if (this.stale) return;
    this.history.record(this.snapshot, run);
    const { radios: before, standard } = this.scenario;
    const { radios } = scenario;

    const moved = (index: number): RadioFields => {
      const [was, is] = [before, radios].map((all) => writeRadio(all[index], placeRowOf(scenario)));
      return Object.fromEntries(
        (['position', 'height', 'azimuth', 'tilt'] as const).flatMap((key) =>
          was[key] === is[key] ? [] : [[key, is[key]]],
        ),
      );
    };
    this.fields = {
      ...this.fields,
      ...placing(writeSettings(scenario)),
      radios:
        radios === before
          ? this.fields.radios
          : this.fields.radios.map((radio, index) =>
              radios[index] === before[index] ? radio : edited(radio, moved(index)),
            ),
    };
    // What was moved may be another market's view of the scenario.
    this.#live.judge(() => ({ ...scenario, standard }));
  }

  /** Starts or ends a gesture, which is one step to undo. */
  hold(gesture: 'drag' | 'slide', held: boolean): void {
    this.history.endRun();
    this.gesture = held ? gesture : undefined;
    this.#live.search();
  }

  undo(): void {
    this.restore(this.history.step('past', this.snapshot) ?? {});
  }

  redo(): void {
    this.restore(this.history.step('future', this.snapshot) ?? {});
  }

  problemWith(field: string, radio?: number): Problem | undefined {
    return this.problems.find(
      (problem) =>
        problem.field === field &&
        problem.radio === radio &&
        (problem.option ?? this.editing - 1) === this.editing - 1,
    );
  }

  isUnfilled({ field, radio, option }: Problem): boolean {
    return (
      option === undefined &&
      radio !== undefined &&
      this.fields.radios[radio]?.[field as keyof RadioFields] === undefined
    );
  }
}
