/** Calls actions, and remembers which controls are waiting for one. */

import type { ReactiveElement } from "lit";
import type { Hass } from "./hass";

/** Resolves to whether the action worked. Home Assistant itself shows the error. */
export function call(hass: Hass, action: string, data: object): Promise<boolean> {
  const [domain = "", service = ""] = action.split(".");
  return hass.callService(domain, service, data).then(
    () => true,
    () => false,
  );
}

/** The values that the user has just chosen, by control. Each is shown until its action ends. */
export class Pending {
  private values = new Map<string, string>();

  constructor(private host: ReactiveElement) {}

  get any(): boolean {
    return this.values.size > 0;
  }

  get(control: string): string | undefined {
    return this.values.get(control);
  }

  has(control: string): boolean {
    return this.values.has(control);
  }

  set(control: string, value: string | undefined): void {
    if (value === undefined) this.values.delete(control);
    else this.values.set(control, value);
    // Naming a property keeps a card from skipping the update along with an unrelated `hass`.
    this.host.requestUpdate("pending", null);
  }

  async during<Result>(control: string, action: Promise<Result>, value = control): Promise<Result> {
    this.set(control, value);
    const result = await action;
    if (this.get(control) === value) this.set(control, undefined);
    return result;
  }
}
