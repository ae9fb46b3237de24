/** Repeats a key while it is held, by finger, mouse or keyboard. */

import type { ReactiveController, ReactiveControllerHost } from "lit";

/** Sends one press, and resolves to whether it worked. */
export type Press = () => Promise<boolean>;

const FIRST_REPEAT_MS = 450;
const REPEAT_MS = 150;
/** In case a release is never reported, or something lies on the screen. */
const LONGEST_HOLD_MS = 15_000;

const ACTIVATING_KEYS = ["Enter", " "];
const RELEASES = ["pointerup", "pointercancel", "keyup", "visibilitychange"];

export class Hold implements ReactiveController {
  private current?: AbortController;
  private sentByPointer = false;

  constructor(host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostDisconnected(): void {
    this.release();
  }

  release = (): void => this.current?.abort();

  /** Handles a button's `pointerdown`, `keydown` and `click`. */
  handle(event: Event, press: Press): void {
    const button = event.currentTarget as HTMLButtonElement;
    if (button.disabled) return;
    if (event.type === "click") {
      // A screen reader clicks without pressing. Any other click ends a press that was sent.
      if (!this.sentByPointer || (event as MouseEvent).detail === 0) press();
      this.sentByPointer = false;
    } else if (event instanceof KeyboardEvent) {
      if (!ACTIVATING_KEYS.includes(event.key)) return;
      event.preventDefault();
      if (!event.repeat) this.repeat(button, press);
    } else if (event instanceof PointerEvent && event.button === 0) {
      this.sentByPointer = true;
      this.repeat(button, press);
    }
  }

  /** Each press waits for the one before, so that a slow line has none queued at the release. */
  private async repeat(button: HTMLButtonElement, press: Press): Promise<void> {
    this.release();
    const hold = new AbortController();
    this.current = hold;
    const { signal } = hold;
    for (const type of RELEASES) addEventListener(type, this.release, { signal, capture: true });
    addEventListener("blur", this.release, { signal });
    button.addEventListener("focusout", this.release, { signal });
    button.addEventListener("pointerleave", this.release, { signal });

    const end = performance.now() + LONGEST_HOLD_MS;
    let pause = FIRST_REPEAT_MS;
    while (!signal.aborted && !button.disabled && performance.now() < end) {
      const [worked] = await Promise.all([press(), new Promise((done) => setTimeout(done, pause))]);
      if (!worked) break;
      pause = REPEAT_MS;
    }
    hold.abort();
  }
}
