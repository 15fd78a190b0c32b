import './host.css';
import '../look/base.css';
import { flushSync, mount, unmount } from 'svelte';
import { isSettled } from '../assessment/judgement';
import { inSlices } from '../look/slices';
import { resulting } from '../wording/result';
import { Session } from '../workbench/session.svelte';
import { bundledStyles } from '../look/bundled-styles';
import { writeDocument } from '../scenario/document';
import { InputError } from '../scenario/input-error';
import type { Entry } from '../scenario/keys';
import { attempt, refuse } from '../scenario/refusal';
import { quote } from '../scenario/text';
import { sourceAt } from './source';
import { isDisplayKey, keysOf, readAttributes, unpacked } from './attributes';
import { siteScene } from '../scene/site-scene.svelte';
import SiteScene from '../scene/site/SiteScene.svelte';
import Embedded from './Embedded.svelte';
import { fillFrame } from './frame';
import { followPrinting, followSight, keepKeys } from './guest';
import { followScheme } from './host-scheme';

const TAG = 'mpe-explorer';

const styles = bundledStyles();

/** The script sits at the root of the site. An inline one has no site. */
const script = document.currentScript as HTMLScriptElement | null;
const site = script?.src.startsWith('http') ? new URL('.', script.src).href : undefined;

class MpeExplorerElement extends HTMLElement {
  #session = $state.raw<Session | string>('');
  #host = $state({
    scheme: 'light' as 'light' | 'dark',
    offScreen: true,
    printing: false,
    example: false,
    altered: false,
    loading: false,
  });
  #property: unknown;
  #source: { src: string; text: string | InputError } | undefined;
  /** Attributes that were there when the property was set. It outranks them until they change. */
  #outranked: Record<string, string> = {};
  #lastRead: { keys: string; scenario: string } | undefined;
  #connection: AbortController | undefined;
  readonly #root = this.attachShadow({ mode: 'open' });

  constructor() {
    super();
    this.#root.adoptedStyleSheets = [styles];
    // A property that was set before this script ran hides the accessor.
    if (Object.hasOwn(this, 'scenario')) {
      const early = this.scenario;
      Reflect.deleteProperty(this, 'scenario');
      this.scenario = early;
    }
  }

  /** The scenario on show, as a scenario file's JSON; null while there is no result. */
  get scenario(): unknown {
    this.#read();
    const session = this.#session;
    return typeof session === 'string' || session.stale ? null : writeDocument(session.scenario);
  }

  set scenario(value: unknown) {
    this.#property = value ?? undefined;
    this.#outranked =
      this.#property === undefined
        ? {}
        : Object.fromEntries(keysOf(this).filter(([key]) => !isDisplayKey(key)));
    this.#lastRead = undefined;
    this.#read();
  }

  connectedCallback(): void {
    this.#read();
    const { signal } = (this.#connection = new AbortController());
    const host = this.#host;
    const attributes = new MutationObserver(() => this.#read());
    attributes.observe(this, { attributes: true });
    keepKeys(this, signal);
    followScheme(this, (scheme) => (host.scheme = scheme), signal);
    followSight(this, (seen) => (host.offScreen = !seen), signal);
    // The page is printed as soon as this returns.
    followPrinting((printing) => flushSync(() => void (host.printing = printing)), signal);

    const session = (): Session | string => this.#session;
    const view = mount(Embedded, {
      target: this.#root,
      props: {
        site,
        host,
        get session() {
          return session();
        },
      },
    });
    const stopReporting = $effect.root(() => {
      $effect(() => this.#report());
    });
    signal.addEventListener('abort', () => {
      attributes.disconnect();
      stopReporting();
      void unmount(view);
    });
  }

  disconnectedCallback(): void {
    this.#connection?.abort();
    this.#connection = undefined;
  }

  #read(): void {
    const entries = keysOf(this).filter(([key, value]) => this.#outranked[key] !== value);
    this.#outranked = Object.fromEntries(
      Object.entries(this.#outranked).filter(([key, value]) => this.getAttribute(key) === value),
    );
    const read = {
      keys: JSON.stringify(entries),
      scenario: JSON.stringify(entries.filter(([key]) => !isDisplayKey(key))),
    };
    const last = this.#lastRead;
    if (read.keys === last?.keys) return;
    this.#lastRead = read;
    const before = this.#session;
    // Should reading fail in any way, the old verdict must not stay.
    this.#session = 'The scenario could not be read.';
    this.#host.loading = false;
    const outcome = attempt(() => readAttributes(entries, this.#fetched(entries) ?? this.#property));
    if (outcome instanceof InputError) this.#session = outcome.message;
    else if (read.scenario === last?.scenario && typeof before !== 'string') {
      // A change of theme or view keeps what the reader has dragged.
      before.display = outcome.display;
      this.#session = before;
    } else this.#session = new Session(outcome.scenario, outcome.display);
    const { example = false, altered = false } = outcome instanceof InputError ? {} : outcome;
    Object.assign(this.#host, { example, altered });
  }

  /** The text of the source, if there is one. Until it has come, this refuses. */
  #fetched(entries: Entry[]): string | undefined {
    const src = unpacked(entries).find(([key]) => key === 'src')?.[1];
    if (src === undefined) return undefined;
    if (this.#source?.src !== src) {
      const asked = this.#lastRead;
      void sourceAt(src).then((text) => {
        if (this.#lastRead !== asked) return;
        [this.#source, this.#lastRead] = [{ src, text }, undefined];
        this.#read();
      });
      this.#host.loading = true;
      refuse('src', `${quote(src)} is loading.`);
    }
    if (this.#source.text instanceof InputError) throw this.#source.text;
    return this.#source.text;
  }

  /** Gives the means to cancel it, while a site's further figures are being searched for. */
  #report(): (() => void) | undefined {
    if (this.#host.loading) return this.#tell('pending');
    const session = this.#session;
    const message =
      typeof session === 'string' ? session : session.problems.map((problem) => problem.message).join('\n');
    const judgement = typeof session === 'string' || message ? undefined : session.judgement;
    // A site is reported once its floor has been searched.
    if (judgement && !isSettled(judgement)) return this.#tell('pending');
    if (!judgement) return this.#tell('refuse', { message });
    const work = resulting(judgement);
    const { done, value } = work.next();
    if (done) return this.#tell('assess', value);
    this.#tell('pending');
    return inSlices(work, (result) => this.#tell('assess', result));
  }

  #tell(type: string, detail?: unknown): undefined {
    // Outside the effect, so that a listener may change the element.
    queueMicrotask(() =>
      this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true })),
    );
  }
}

if (!customElements.get(TAG)) customElements.define(TAG, MpeExplorerElement);

const frame = document.getElementById(script?.dataset.fills ?? '');
if (frame) fillFrame(frame);

siteScene.component = SiteScene;
