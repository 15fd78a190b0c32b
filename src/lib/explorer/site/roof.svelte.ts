import { between, edgesOf, type Point } from '../../physics/geometry';
import { floorsOf, isFenced, rectangleOf, stanceAt } from '../../places/site/floors';
import { statedPlace } from '../../places/site/stand';
import { InputError } from '../../scenario/input-error';
import { cornerTexts, readCorners } from '../../scenario/outline';
import { LISTS } from '../../scenario/parts';
import { placeRowOf } from '../../scenario/place-kinds';
import { attempt } from '../../scenario/refusal';
import type { ListName, PartFields, Site } from '../../scenario/scenario';
import { readArea } from '../../scenario/site';
import { unitNamed, UNITS } from '../../scenario/units';
import type { Draft } from '../../workbench/draft';
import { newAntenna } from '../../workbench/inputs/site/antenna-edits';
import type { Session } from '../../workbench/session.svelte';

export type Tool = 'select' | 'floors' | 'barriers' | 'antenna' | 'spots' | 'scale';

export interface Picked {
  list: ListName;
  index: number;
}

/** None, while they cannot be read. */
export function cornersOf({ outline = '' }: PartFields): Point[] {
  const corners = attempt(() => readCorners(outline));
  return corners instanceof InputError ? [] : corners;
}

/** The edits that drawing makes to a session's fields. Each goes through the session, and so can be undone. */
export class Roof {
  tool = $state<Tool>('select');
  picked = $state.raw<Picked | 'antenna' | 'picture'>();
  /** The key that should get the focus in the panel of what was just added. */
  asking = $state<keyof PartFields>();
  /** The corners of the shape that is being drawn, or the ends of the length that sets a picture's scale. */
  path = $state.raw<Point[]>([]);
  message = $state('');
  readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  /** The fields, with a plain area as the floor that it is. */
  get draft(): Draft {
    const { fields } = this.session;
    const area = fields.area === undefined ? undefined : attempt(() => readArea(fields.area ?? ''));
    if (!area || area instanceof InputError) return fields;
    return {
      ...fields,
      area: undefined,
      floors: [{ outline: this.outline(rectangleOf(area)) }, ...(fields.floors ?? [])],
    };
  }

  /** The list that the tool draws a shape for, if it draws one. */
  get shaping(): 'floors' | 'barriers' | undefined {
    return this.tool === 'floors' || this.tool === 'barriers' ? this.tool : undefined;
  }

  /** The last that could be read. */
  get site(): Site {
    return this.session.scenario.site as Site;
  }

  get unit(): string {
    return placeRowOf(this.session.fields).units[this.session.system];
  }

  /** Nothing once an undo has taken it away. */
  get part(): (Picked & { fields: PartFields }) | undefined {
    const { picked } = this;
    const fields = typeof picked === 'object' ? this.draft[picked.list]?.[picked.index] : undefined;
    return fields && { ...(picked as Picked), fields };
  }

  /** The index of the first antenna that has no place yet; −1 if there is none. */
  get unplaced(): number {
    return this.session.fields.radios.findIndex(({ position }) => position === undefined);
  }

  place(point: Point): string {
    // Finer than `ON_LINE_CM`, so that a corner which is snapped to another's line lies on it in any unit.
    const unit = unitNamed(UNITS.length, this.unit);
    return [point.x, point.y]
      .map((cm) => `${Number(unit.fromBase(cm).toFixed(4)) || 0} ${this.unit}`)
      .join(', ');
  }

  outline(corners: Point[]): string {
    return corners.map((corner) => this.place(corner)).join('; ');
  }

  use(tool: Tool): void {
    [this.tool, this.path, this.message] = [tool, [], ''];
  }

  change(changes: Partial<Draft>, run?: string): void {
    const { session } = this;
    session.change({ fields: { ...this.draft, ...changes } }, run);
    const person = !session.stale && changes.barriers && statedPlace(session.scenario);
    if (!person || !isFenced(this.site, stanceAt(this.site, person))) return;
    session.restore({ fields: { ...session.fields, person: undefined, distance: undefined } });
    this.message = 'The person stood inside a barrier, and now stands at the worst place outside.';
  }

  edit({ list, index }: Picked, changes: PartFields, run?: string): void {
    const parts = this.draft[list] ?? [];
    this.change(
      { [list]: parts.with(index, { ...parts[index], ...changes }) },
      run && `${list} ${index} ${run}`,
    );
  }

  /** As `Array.splice`, on the corners of the picked shape. */
  spliceCorners(at: number, count: number, added: string[], run?: string): void {
    const { part } = this;
    if (part)
      this.edit(
        part,
        {
          outline: cornerTexts(part.fields.outline ?? '')
            .toSpliced(at, count, ...added)
            .join('; '),
        },
        run,
      );
  }

  remove({ list, index }: Picked): void {
    this.change({ [list]: this.draft[list]?.toSpliced(index, 1) });
    this.picked = undefined;
  }

  add(list: ListName, parts: PartFields[], asking?: keyof PartFields): void {
    const before = this.draft[list] ?? [];
    this.use('select');
    if (before.length + parts.length > LISTS[list].most)
      return void (this.message = `A site holds at most ${LISTS[list].most} ${list}.`);
    this.change({ [list]: [...before, ...parts] });
    [this.picked, this.asking] = [{ list, index: before.length }, asking];
  }

  /** A floor's level is asked for, since one that is too low would hide what the antennas give there. */
  addShape(list: 'floors' | 'barriers', corners: Point[]): void {
    const outline = this.outline(corners);
    if (list === 'barriers')
      return this.add(list, [{ outline, level: this.levelText(this.#levelUnder(corners)) }]);
    const isFirst = !this.draft.floors?.length;
    this.add(list, [isFirst ? { outline } : { outline, level: '' }], isFirst ? undefined : 'level');
  }

  /** A floor's own words for a level, so that no rounding parts a barrier from its floor. */
  levelText(cm: number): string {
    return this.site.floors.find(({ level }) => level.base === cm)?.level.text ?? `0 ${this.unit}`;
  }

  /** That of the floor on which most of a shape's line stands. */
  #levelUnder(corners: Point[]): number {
    const middle = corners.reduce((sum, corner, index) => between(sum, corner, 1 / (index + 1)));
    const places = edgesOf(corners).map(({ from, to }) => between(between(from, to, 0.5), middle, 0.2));
    const onFloors = [...places, middle].filter((place) =>
      floorsOf(this.site).some(({ holds }) => holds(place)),
    );
    const levels = onFloors.map((place) => stanceAt(this.site, place).level ?? 0);
    const count = (level: number): number => levels.filter((other) => other === level).length;
    return levels.sort((a, b) => count(b) - count(a) || a - b)[0] ?? 0;
  }

  /** Places the next antenna that has no place, or else adds one. */
  placeAntenna(point: Point): void {
    const [{ session, unplaced }, position] = [this, this.place(point)];
    const { radios } = session.fields;
    if (unplaced >= 0) session.setRadios(radios.with(unplaced, { ...radios[unplaced], position }), unplaced);
    else if (radios.length < placeRowOf(session.fields).mostRadios)
      session.setRadios([...radios, { ...newAntenna(radios.length), position }], radios.length);
    this.picked = 'antenna';
    if (this.unplaced < 0) this.use('select');
  }
}
