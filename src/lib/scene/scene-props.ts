import type { Snippet } from 'svelte';
import type { Box } from '../look/labels';
import type { View } from './view';
import type { Scenario } from '../scenario/scenario';
import type { LengthSystem } from '../scenario/units';

/** All that a lesson's scene says, in the learner's language and in round figures. */
export interface GuideWords extends Record<
  'keys' | 'invite' | 'dragMe' | 'ring' | 'zone' | 'inDoubt' | 'off' | 'enlarged' | 'along' | 'side',
  string
> {
  handles: Record<'laptop' | 'person' | 'modem' | 'walk', string>;
  dashed: Record<Scenario['environment'], string>;
  shows: Record<'desk' | 'plan' | 'side', string>;
  /** By symbol. */
  units: Record<string, string>;
  length: (cm: number, rounding?: 'up' | 'down') => string;
  share: (ratio: number) => string;
}

/** What a lesson for people with no radio background asks of a scene. Only the person can be moved on its site. */
export interface Guide {
  words: GuideWords;
  /** Ends the picture's description. */
  verdict: string;
  /** The one pane to show, if not both. */
  only?: 'plan' | 'side';
  /** How far up a ladder the person stands. The scenario's antennas are lower by as much. */
  liftCm?: number;
  /** Leaves out all that would give an answer away, and describes the picture in these words. */
  blind?: string;
  /** Paints on the plan, in place of the person if `alone`. */
  overlay?: (context: CanvasRenderingContext2D, view: View) => Box[];
  alone?: boolean;
}

export const KEYS_HELP = 'Drag it, or move it with the arrow keys. Hold Shift for small steps.';

export interface SceneProps {
  system: LengthSystem;
  guide?: Guide;
  /** The view holds still while something is dragged, here or on the plot, and its description during a slide too. */
  gesture?: 'drag' | 'slide';
  selected?: number;
  /** A site's antennas cannot be moved. */
  fixed?: boolean;
  /** In px, for a picture that is being printed. It scales to its place without measuring it. */
  size?: { width: number; height: number };
  /** Without these it is only a picture. `thing` tells one run of moves from another. */
  onmove?: (scenario: Scenario, thing: string | number) => void;
  ondrag?: (dragging: boolean) => void;
  onpick?: (radio: number) => void;
  /** More buttons, beside a site's own. */
  tools?: Snippet;
}
